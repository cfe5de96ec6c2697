// Serves Plinth's own schema, context and data through another server: serve.js NAME SNAPSHOT
import { createServer } from 'node:http';
import { Gateway } from '../../dist/server/gateway.js';
import { createLog } from '../../dist/cli/log.js';
import { schema } from '../../dist/resolvers/schema.js';
import { settingsSchema } from '../../dist/config/settings.js';

const [name, snapshot] = process.argv.slice(2);
const settings = settingsSchema.parse({ cache: 'memory', sources: {} });
const gateway = await Gateway.open({ settings, log: createLog('warn'), snapshot, allowSample: false });
const context = () => gateway.createContext();
const loopback = { host: '127.0.0.1', port: 0 };

const starters = {
  async apollo() {
    const { ApolloServer } = await import('@apollo/server');
    const { startStandaloneServer } = await import('@apollo/server/standalone');
    const server = new ApolloServer({ schema: schema() });
    return new URL((await startStandaloneServer(server, { listen: loopback, context })).url).port;
  },
  async yoga() {
    const { createYoga } = await import('graphql-yoga');
    const server = createServer(createYoga({ schema: schema(), context }));
    await new Promise((resolve) => server.listen(loopback, resolve));
    return server.address().port;
  },
  async mercurius() {
    const { default: fastify } = await import('fastify');
    const { default: mercurius } = await import('mercurius');
    const app = fastify().register(mercurius, { schema: schema(), context, jit: 1 });
    return new URL(await app.listen(loopback)).port;
  },
};

console.error(`Listening at http://127.0.0.1:${await starters[name]()}/graphql`);
