import { readFile } from 'node:fs/promises';
import staticFiles from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { type MapSettings, originOf } from '../config/map-settings.js';
import type { Settings } from '../config/settings.js';
import { escapeHtml } from '../util/escape-html.js';
import { packagePath } from '../util/package-info.js';
import { baseUrlOf } from './base-url.js';
import type { Gateway } from './gateway.js';
import { LinkPreviews } from './link-previews.js';

const POLICY = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
// GraphiQL's editor sets inline styles, and its fonts are data URLs.
const GRAPHIQL_POLICY = `${POLICY}; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:`;

/** Serves the map at `/`, and the files of both pages. */
export async function addPageRoutes(
  server: FastifyInstance,
  gateway: Gateway,
  settings: Settings,
): Promise<void> {
  await server.register(staticFiles, { root: packagePath('dist/web'), prefix: '/assets/', index: false });

  const { map, areas } = settings;
  const policy = mapPolicy(map);
  const previews = new LinkPreviews(gateway);
  // For the world, the map finds the fullest place itself.
  const opening = areas.find(({ type }) => type !== 'world')?.bounds;
  const area = opening ? [opening.south, opening.west, opening.north, opening.east].join() : '';

  server.get('/', async (request, reply) => {
    const baseUrl = baseUrlOf(settings, request);
    const search = /\?.*/s.exec(request.url)?.[0] ?? '';
    const [page, preview] = await Promise.all([
      readFile(packagePath('dist/web/map.html'), 'utf8'),
      previews.of(new URLSearchParams(search), request),
    ]);
    const values: Record<string, string | undefined> = {
      ...map,
      tiles: map.tiles || '',
      area,
      pageTitle: preview ? `${preview.title} · Plinth` : 'Plinth · Public art',
      title: preview?.title ?? 'Public art',
      description:
        preview?.description ?? 'Find sculptures, murals and memorials, and plan a walk past them.',
      image: preview?.image ?? `${baseUrl}/assets/preview.png`,
      url: `${baseUrl}/${search}`,
    };
    return reply
      .type('text/html; charset=utf-8')
      .header('cache-control', 'no-cache')
      .header('content-security-policy', policy)
      .send(page.replace(/\{\{(\w+)\}\}/g, (_slot, name: string) => escapeHtml(values[name] ?? '')));
  });
}

/** MapLibre's worker is one of the assets, so it needs no `blob:`. */
function mapPolicy({ tiles, style }: MapSettings): string {
  const images = `img-src 'self' data: https:${tiles ? ` ${originOf(tiles)}` : ''}`;
  return `${POLICY}; ${images}${style ? `; connect-src 'self' ${originOf(style)}` : ''}`;
}

/** Needs `addPageRoutes` on the same server. */
export function sendGraphiql(reply: FastifyReply): FastifyReply {
  return reply.header('content-security-policy', GRAPHIQL_POLICY).sendFile('graphiql.html');
}
