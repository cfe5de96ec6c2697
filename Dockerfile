FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
COPY scripts/package.json scripts/
COPY web/package.json web/
RUN npm ci --omit=dev --ignore-scripts
COPY . .
# The workspaces hold what only the build needs.
RUN npm run build && rm -rf node_modules && npm ci --omit=dev --workspaces=false --ignore-scripts

FROM node:24-slim
ENV NODE_ENV=production HOST=0.0.0.0 PLINTH_CACHE=/data/cache
COPY --from=build /app/package.json /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/lists /app/lists
COPY --from=build /app/dist /app/dist
RUN mkdir /data && chown node:node /data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 4000
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]
