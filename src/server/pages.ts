import { readFile } from 'node:fs/promises';
import staticFiles from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { escapeHtml } from '../util/escape-html.js';
import { tileOrigin } from '../config/map-settings.js';
import { packagePath } from '../util/package-info.js';
import type { Settings } from '../config/settings.js';

const POLICY = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
// GraphiQL's editor sets inline styles, and its fonts are data URLs.
const GRAPHIQL_POLICY = `${POLICY}; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:`;

/** Serves the map at `/`, and the files of both pages. */
export async function addPageRoutes(server: FastifyInstance, { map, areas }: Settings): Promise<void> {
  await server.register(staticFiles, { root: packagePath('dist/web'), prefix: '/assets/', index: false });

  const policy = `${POLICY}; img-src 'self' data: https:${map.tiles ? ` ${tileOrigin(map.tiles)}` : ''}`;
  // For the world, the map finds the fullest place itself.
  const opening = areas.find(({ type }) => type !== 'world')?.bounds;
  const area = opening ? [opening.south, opening.west, opening.north, opening.east].join() : '';
  server.get('/', async (_request, reply) => {
    const page = await readFile(packagePath('dist/web/map.html'), 'utf8');
    const values: Record<string, string> = { tiles: map.tiles || '', attribution: map.attribution, area };
    return reply
      .type('text/html; charset=utf-8')
      .header('cache-control', 'no-cache')
      .header('content-security-policy', policy)
      .send(page.replace(/\{\{(\w+)\}\}/g, (_slot, name: string) => escapeHtml(values[name] ?? '')));
  });
}

/** Needs `addPageRoutes` on the same server. */
export function sendGraphiql(reply: FastifyReply): FastifyReply {
  return reply.header('content-security-policy', GRAPHIQL_POLICY).sendFile('graphiql.html');
}
