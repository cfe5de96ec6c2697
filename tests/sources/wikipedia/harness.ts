import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Store } from 'oxigraph';
import { stringify } from 'yaml';
import { wikipedia } from '../../../src/sources/wikipedia/index.js';
import { sourceEnvironment } from '../../support/source-environment.js';
import { closeLater, temporaryFolder } from '../../support/stand-ins.js';
import { startMediaWiki } from '../../upstreams/mediawiki.js';
import { startStandIn } from '../../upstreams/stand-in.js';

/** `definitions` are written to files, by id, and named in `lists`. */
export function createSource({ wikis, lists = [], definitions = {}, clock }) {
  const folder = temporaryFolder();
  const files = Object.entries(definitions).map(([id, definition]) => {
    writeFileSync(join(folder, `${id}.yaml`), stringify(definition));
    return `./${id}.yaml`;
  });
  const environment = { ...closeLater(sourceEnvironment({ clock })), folder };
  const source = wikipedia.create(
    { wikis, lists: lists === 'default' ? undefined : [...lists, ...files] },
    environment,
  );
  const load = (name, onProgress = () => undefined) =>
    source.datasets.find((dataset) => dataset.name === name).load(onProgress);
  return { source, service: source.service, load, log: environment.log };
}

/** The source with one stand-in for every wiki. `turtle` is what Wikidata holds; without it, it is not named. */
export async function startSource({ lists, definitions, turtle, clock, ...options }) {
  const wiki = closeLater(await startMediaWiki(options));
  const wikidata = turtle === undefined ? undefined : closeLater(await startSparql(turtle));
  const wikis = {
    'en.wikipedia.org': wiki.apiUrl,
    'de.wikipedia.org': wiki.apiUrl,
    ...(wikidata && { 'query.wikidata.org': wikidata.url }),
  };
  const callCount = () => wiki.calls.length + (wikidata?.calls.length ?? 0);
  return { wiki, wikidata, callCount, ...createSource({ wikis, lists, definitions, clock }) };
}

function startSparql(turtle) {
  const store = new Store();
  store.load(
    `@prefix wd: <http://www.wikidata.org/entity/> . @prefix schema: <http://schema.org/> .
    @prefix wdt: <http://www.wikidata.org/prop/direct/> . ${turtle}`,
    { format: 'text/turtle' },
  );
  return startStandIn(({ body }) => ({
    body: store.query(new URLSearchParams(body).get('query'), { results_format: 'json' }),
  }));
}

export const range = (count, from = 1) => Array.from({ length: count }, (_, n) => from + n);

export const monuments = (numbers) =>
  numbers
    .map(
      (n) =>
        `{{Denkmalliste Österreich Tabellenzeile\n| Name = Haus ${n}\n| ObjektID = ${n}\n| WD-Item = Q${n}\n}}`,
    )
    .join('\n');

export const statues = (param = {}) => ({
  param: { source: 'https://en.wikipedia.org', template: 'Statue', rawIdField: 'id', ...param },
  plinth: { kind: 'artwork', fields: { title: 'name', artists: 'by' } },
});
