import { enforceOverpassRules } from './overpass-rules.js';
import { startStandIn } from './stand-in.js';

const art = (tags) => ({ tourism: 'artwork', ...tags });

/** Made-up works in Oslo, where no other stand-in has any. */
export const osloElements = [
  {
    type: 'node',
    id: 1,
    lat: 59.912,
    lon: 10.732,
    tags: art({
      name: 'Fiskeren',
      'name:en': 'The Fisher',
      'name:etymology': 'fisk',
      artist_name: 'Kari Holm;Per Vik',
      'artist:wikidata': 'Q9001;Q9002',
      wikidata: 'Q9003',
      subject: 'Ola Strand',
      'subject:wikidata': 'Q9004',
      start_date: '1931-05',
      artwork_type: 'statue',
      material: 'bronze;red_granite',
      inscription: 'Til <havet>',
      wikimedia_commons: 'File:Fiskeren.jpg;Category:Fiskeren',
      wikipedia: 'no:Hvem fisker?',
      height: '3',
    }),
  },
  { type: 'way', id: 1, nodes: [2, 3], tags: art({ name: 'Muren', artist_name: 'Liv "Lo" Berg' }) },
  {
    type: 'relation',
    id: 1,
    members: [{ type: 'way', ref: 1 }],
    tags: { historic: 'memorial', memorial: 'war_memorial' },
  },
  { type: 'node', id: 2, lat: 59.914, lon: 10.734 },
  { type: 'node', id: 3, lat: 59.916, lon: 10.736, tags: { amenity: 'bench' } },
];

export const overpassReply = (elements, remark?) => ({
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ version: 0.6, generator: 'Overpass API', elements, remark }),
});

const QUERY = /^\[out:json\]\[timeout:\d+\];\((.+);\);out tags center (\d+);$/;
const STATEMENT = /^(nwr|node|way|relation)((?:\["[\w:]+"[=~]"[^"\\]*"\])*)(?:\(([-\d.,]+)\))?$/;

/** Understands unions of tag, box and id filters. As in Overpass, only nodes have a position of their own. */
export async function startOverpass({ elements = osloElements, port = 0, ...rules } = {}) {
  const byId = new Map(elements.map((element) => [`${element.type}/${element.id}`, element]));
  const nodesOf = (element) => {
    if (!element) return [];
    if (element.type === 'node') return [element];
    const parts = element.members ?? element.nodes.map((ref) => ({ type: 'node', ref }));
    return parts.flatMap(({ type, ref }) => (type === 'relation' ? [] : nodesOf(byId.get(`${type}/${ref}`))));
  };

  function matcher([, type, filters, within]) {
    const numbers = within?.split(',').map(Number);
    const tests = [...filters.matchAll(/\["(.+?)"([=~])"(.*?)"\]/g)].map(([, key, operator, value]) =>
      operator === '=' ? (tags) => tags[key] === value : (tags) => new RegExp(value).test(tags[key] ?? ''),
    );
    const [south, west, north, east] = numbers ?? [];
    const isInside = ({ lat, lon }) => lat >= south && lat <= north && lon >= west && lon <= east;
    return (element) =>
      (type === 'nwr' || type === element.type) &&
      tests.every((test) => test(element.tags ?? {})) &&
      (!numbers || (numbers.length === 1 ? element.id === numbers[0] : nodesOf(element).some(isInside)));
  }

  function printed(element) {
    const { type, id, tags } = element;
    const nodes = nodesOf(element);
    const middle = (axis) =>
      (Math.min(...nodes.map((n) => n[axis])) + Math.max(...nodes.map((n) => n[axis]))) / 2;
    if (type === 'node') return element;
    return {
      type,
      id,
      tags,
      center: nodes.length > 0 ? { lat: middle('lat'), lon: middle('lon') } : undefined,
    };
  }

  const standIn = await startStandIn(
    ({ body }) => {
      const [, union = '', cap] = QUERY.exec(new URLSearchParams(body).get('data') ?? '') ?? [];
      const statements = union.split(';').map((statement) => STATEMENT.exec(statement));
      if (statements.includes(null))
        return { status: 400, body: '<p><strong>Error</strong>: parse error</p>' };
      const matchers = statements.map(matcher);
      const hits = [...byId.values()].filter((element) => matchers.some((matches) => matches(element)));
      return overpassReply(hits.slice(0, Number(cap)).map(printed));
    },
    { port },
  );
  const breaches = enforceOverpassRules(standIn, rules);
  return Object.assign(standIn, { breaches, settings: { url: `${standIn.url}/api/interpreter` } });
}
