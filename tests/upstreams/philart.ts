import { describeGroup, entry, GROUP_TYPES, groupWorks } from './philart-groups.js';
import { realPhilartWorks } from './philart-real-works.js';
import { htmlPage, idOf, link, philartError, philartReply } from './philart-wire.js';
import { startStandIn } from './stand-in.js';

/**
 * philart.net on loopback. `works` are in the wire format; by default they are the 1,265 recorded ones.
 * `withoutArt` adds entries such as `{ type: 'tours', id: 99, name: 'Planned' }`, listed but with no art.
 *
 * Everything but the works is synthetic: see philart-groups.ts. Links name the real site, as they would
 * behind a proxy, so a client has to build its own URLs.
 */
export async function startPhilart({ port = 0, works = realPhilartWorks(), withoutArt = [] } = {}) {
  const groups = groupWorks(works, withoutArt);

  function answer({ url }) {
    if (url.pathname === '/api.json') return topnav();
    const [, type, id] = /^\/api\/([a-z]+)(?:\/(\d+|big|small))?\.json$/.exec(url.pathname) ?? [];
    if (type === 'geo' && !id) return geo(url.searchParams, works);
    if (type === 'art') return id ? art(id, works) : listnav(type, works.map(titleEntry));
    if (!Object.hasOwn(GROUP_TYPES, type)) return htmlPage(404);
    if (id) return group(type, id, groups);
    const entries = [...groups[type].values()].map((member) => entry(type, member));
    return listnav(type, entries);
  }

  return startStandIn(answer, { port });
}

const navigation = (path, parent) => [link('self', path), link('parent', parent)];
const titleEntry = ({ title, links }) => ({ name: title?.list ?? '', links });

function topnav() {
  const children = [...Object.keys(GROUP_TYPES), 'geo'].map((type) => link(type, `api/${type}`));
  const links = [link('self', 'api'), link('titles', 'api/art'), ...children];
  return philartReply('topnav', 'Philadelphia Public Art', undefined, links);
}

function listnav(type, entries) {
  const list = entries.toSorted((a, b) => String(a.name).localeCompare(b.name, 'en'));
  return philartReply('listnav', type, { list }, navigation(`api/${type}`, 'api'));
}

function art(id, works) {
  const work = works.find((candidate) => idOf(candidate) === id);
  if (!work) return philartError(2);
  const body = { ...work, links: undefined };
  return philartReply('art', work.title?.display, body, navigation(`api/art/${id}`, 'api/art'));
}

function group(type, id, groups) {
  const { head, noArtCode } = GROUP_TYPES[type];
  const found = groups[type].get(id);
  if (!found) return philartError(type === 'years' ? noArtCode : 2);
  if (found.art.length === 0) return philartError(noArtCode);
  const { body, links = [] } = describeGroup(type, found, groups);
  return philartReply(head, found.name, body, [...navigation(`api/${type}/${id}`, `api/${type}`), ...links]);
}

function isAllowed(text, index) {
  const [maxLength, low, high] = index % 2 === 0 ? [9, 39, 41] : [10, -76, -74];
  return /^-?\d+(\.\d+)?$/.test(text) && text.length <= maxLength && +text >= low && +text <= high;
}

function geo(parameters, works) {
  const [ll, bb] = [parameters.get('ll')?.split(','), parameters.get('bb')?.split(',')];
  if (!ll || !bb) return philartError(4);
  if (ll.length !== 2 || bb.length !== 4 || ![...ll, ...bb].every(isAllowed)) return philartError(5);

  const [south, west, north, east] = bb.map(Number);
  const found = works
    .map((work) => ({ work, y: Number(work.location?.latitude), x: Number(work.location?.longitude) }))
    .filter(({ y, x }) => y >= south && y <= north && x >= west && x <= east)
    .map(({ work, y, x }) => ({ work, distance: Math.abs(y - ll[0]) + Math.abs(x - ll[1]) }))
    .sort((a, b) => a.distance - b.distance);
  if (found.length === 0) return philartError(6);
  const body = { art: found.map(({ work }) => work) };
  return philartReply('geo', bb.join(','), body, navigation('api/geo', 'api'));
}
