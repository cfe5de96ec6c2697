import type { FastifyReply, FastifyRequest } from 'fastify';
import { InputError } from '../model/errors.js';
import { checkIdCount } from '../resolvers/inputs/checks.js';
import { WikipediaLists } from '../sources/wikipedia-lists.js';
import type { Gateway } from './gateway.js';
import { HttpError } from './http-error.js';

/** `GET /api/<list>/<id,id>`, answered as wikipedia-list-extractor's server does. */
export async function answerAsExtractor(
  gateway: Gateway,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  // The raw path is split before it is decoded, so that an id can hold a comma as %2C.
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const [, list = '', idList = ''] = /^\/api\/([^/]*)\/?(.*)$/.exec(pathname) ?? [];
  const ids = idList.split(',').filter(Boolean).map(decodeURIComponent);

  const handle = gateway.createContext(request).sources.service(WikipediaLists);
  const known = handle?.service.lists.map(({ id }) => id) ?? [];
  if (!handle?.service.find(list)) {
    const hint = handle
      ? `The lists are ${known.join(', ')}.`
      : 'No source of Wikipedia lists is switched on.';
    throw new HttpError(404, `There is no list "${list}". ${hint}`);
  }
  if (ids.length === 0) throw new InputError('ids', `is missing; ask for /api/${list}/<id,id>`);
  checkIdCount(ids);

  const isOn = (option: string): boolean => !['false', '0', ''].includes(searchParams.get(option) ?? 'true');
  const options = { loadRaw: isOn('loadRaw'), loadRendered: isOn('loadRendered') };
  const items = await handle.wait(handle.service.extractorItems(list, ids, options));
  return reply.type('application/json').send(JSON.stringify(items, undefined, 4));
}
