import { startStandIn } from './stand-in.js';
import { mapValues } from './wikidata-entities.js';
import { rdfStore } from './wikidata-rdf.js';
import { answerSparql } from './wikidata-sparql.js';
import { commonsFiles, wikidataEntities } from './wikidata-works.js';

const json = (body) => ({ headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });
const apiError = (code, info) => json({ error: { code, info } });
const tooMany = () => apiError('toomanyvalues', 'Too many values supplied. The limit is 50.');
const valuesOf = (value) =>
  value?.startsWith('\x1f') ? value.slice(1).split('\x1f') : (value?.split('|') ?? []);
const plain = (words) => words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const numberOf = (id) => Number(id.slice(1));

/**
 * Wikidata's API, its query service and Commons' API. Write `entities` and `files` with wikidata-entities.ts.
 * `settings` points the source here, and `requests` holds each call's parameters, whether sent by GET or POST.
 * `engine` is `qlever` or `blazegraph`, each at its usual path. wbgetentities leaves out what exceeds `maxReplyBytes`.
 */
export async function startWikidata({
  entities = wikidataEntities,
  files = commonsFiles,
  engine = 'qlever',
  maxReplyBytes = 12_582_912,
  port = 0,
} = {}) {
  const items = new Map(entities.map((entity) => [entity.id, entity]));
  const pages = new Map(files.map((file) => [file.title, file]));
  const requests = [];
  const sparqlPath = engine === 'blazegraph' ? '/bigdata/namespace/wdq/sparql' : '/sparql';
  let store;

  const standIn = await startStandIn(
    ({ url, method, body }) => {
      const params = Object.fromEntries([...url.searchParams, ...new URLSearchParams(body)]);
      requests.push({ path: url.pathname, method, ...params });
      if (url.pathname === sparqlPath)
        return answerSparql((store ??= rdfStore(entities)), params.query, engine);
      if (!url.pathname.endsWith('/w/api.php')) return { status: 404, body: 'Not Found' };
      if (params.action === 'wbgetentities') return getEntities(items, params, maxReplyBytes);
      if (params.action === 'wbsearchentities') return searchByPrefix(entities, params);
      if (params.list === 'search') return search(entities, params);
      return titles(url.pathname === '/w/api.php' ? new Map([...items, ...pages]) : pages, params);
    },
    { port },
  );
  const settings = {
    url: `${standIn.url}/w/api.php`,
    sparqlUrl: standIn.url + sparqlPath,
    commonsUrl: `${standIn.url}/commons/w/api.php`,
  };
  return Object.assign(standIn, { settings, requests });
}

/** A gap in the ids is marked as missing; an id beyond the newest fails the whole call. */
function getEntities(items, params, maxReplyBytes) {
  const ids = valuesOf(params.ids);
  if (ids.length > 50) return tooMany();
  const newest = Math.max(557141, ...[...items.keys()].map(numberOf));
  const refused = ids.find((id) => !/^[QP][1-9]\d*$/.test(id) || numberOf(id) > newest);
  if (refused) return apiError('no-such-entity', `Could not find an entity with the ID "${refused}".`);

  const withUrls = valuesOf(params.props).includes('sitelinks/urls');
  const answer = (id) => {
    const to = items.get(id)?.redirectsTo;
    const entity = items.get(to ?? id);
    if (!entity) return { id, missing: '' };
    const sitelinks = mapValues(entity.sitelinks ?? {}, (link) => ({
      ...link,
      ...(withUrls && { url: urlOf(link) }),
    }));
    const aliases = valuesOf(params.props).includes('aliases') ? entity.aliases : undefined;
    return { ...entity, aliases, sitelinks, ...(to && { redirects: { from: id, to } }) };
  };
  let room = maxReplyBytes;
  const fitting = ids
    .map((id) => [id, answer(id)])
    .filter((entry) => (room -= JSON.stringify(entry).length) >= 0);
  const warnings = room < 0 ? { result: { warnings: 'This result was truncated.' } } : undefined;
  return json({ warnings, entities: Object.fromEntries(fitting), success: 1 });
}

function urlOf({ site, title }) {
  const [, language, project] = /^(.+?)(wik.*)$/.exec(site);
  const family = project === 'wiki' ? (language === 'commons' ? 'wikimedia' : 'wikipedia') : project;
  return `https://${language.replaceAll('_', '-')}.${family}.org/wiki/${encodeURI(title.replaceAll(' ', '_'))}`;
}

/** CirrusSearch's words, trailing wildcard and haswbstatement, over labels and descriptions. */
function search(entities, { srsearch, srlimit }) {
  if ([...srsearch].length > 300) return apiError('cirrussearch-query-too-long', 'The search is too long.');
  const matches = (entity, term) => {
    if (term.startsWith('haswbstatement:')) {
      return valuesOf(term.slice('haswbstatement:'.length)).some((pair) => {
        const [property, id] = pair.split('=');
        return entity.claims?.[property]?.some(({ mainsnak }) => mainsnak?.datavalue?.value.id === id);
      });
    }
    const texts = [entity.labels, entity.descriptions].flatMap((terms) => Object.values(terms ?? {}));
    const words = texts.flatMap(({ value }) => plain(value).split(/[^\p{L}\p{N}'’]+/u));
    return words.some((word) =>
      term.endsWith('*') ? word.startsWith(plain(term.slice(0, -1))) : word === plain(term),
    );
  };
  const hits = entities.filter((entity) => srsearch.split(' ').every((term) => matches(entity, term)));
  const limit = Math.min(Number(srlimit ?? 10), 500);
  return json({
    batchcomplete: true,
    ...(hits.length > limit && { continue: { sroffset: limit, continue: '-||' } }),
    query: { search: hits.slice(0, limit).map(({ id }) => ({ ns: 0, title: id })) },
  });
}

function searchByPrefix(entities, { search, limit }) {
  const hits = entities.filter(({ labels = {} }) =>
    Object.values(labels).some(({ value }) => plain(value).startsWith(plain(search))),
  );
  return json({
    search: hits.slice(0, Math.min(Number(limit ?? 7), 50)).map(({ id }) => ({ id })),
    success: 1,
  });
}

function titles(known, params) {
  const asked = valuesOf(params.titles);
  if (asked.length > 50) return tooMany();
  const redirects = asked.flatMap((from) => {
    const to = params.redirects && known.get(from)?.redirectsTo;
    return to ? [{ from, to }] : [];
  });
  const targets = new Set(asked.map((title) => redirects.find(({ from }) => from === title)?.to ?? title));
  const withSize = valuesOf(params.iiprop).includes('size');
  const asAsked = ({ width, height, ...info }) => (withSize ? { ...info, width, height } : info);
  const pages = [...targets].map((title) =>
    known.has(title)
      ? { title, ...(params.prop === 'imageinfo' && { imageinfo: known.get(title).imageinfo?.map(asAsked) }) }
      : { title, missing: true },
  );
  return json({ batchcomplete: true, query: { redirects, pages } });
}
