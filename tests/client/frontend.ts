import { transformSync } from '@swc/core';
import { blocksOf } from '../support/doc-blocks.js';
import { startGateway } from '../support/gateway.js';
import { datasetSource } from '../support/own-sources.js';
import { artist, at, work } from '../support/records.js';

export const setUpFor = (library) =>
  blocksOf('docs/reference/clients.md', 'ts').find((block) => block.includes(`plinth-client/${library}`));

/** Runs the docs' set-up code for a library, and returns what it exports. */
export function runSetUp(library, edit = (code) => code) {
  const { code } = transformSync(edit(setUpFor(library)), {
    jsc: { parser: { syntax: 'typescript' }, target: 'es2023' },
    module: { type: 'commonjs' },
  });
  const load = (name) => jest.requireActual(name.replace(/^plinth-client/, '../../src/client'));
  const exports = {};
  new Function('require', 'exports', code)(load, exports);
  return exports;
}

export const TITLES = ['Bell', 'Crane', 'Dove', 'Eagle', 'Fox', 'Goat', 'Hare', 'Ibis'];
export const [BELL, MAKER, MERGED] = ['test:art:Bell', 'test:artist:1', 'twin:art:1'];

function startCatalogue(titles, pictures) {
  const common = { retrievedAt: 0, links: [], attributes: [], warnings: [] };
  const works = titles.map((title) =>
    work(title, {
      title,
      credits: [{ artist: MAKER, role: 'sculptor' }],
      form: title < 'E' ? 'statue' : 'relief',
      // Every work has the same pictures, under its own credits.
      images: pictures.map((name) => ({
        url: `https://example.org/${name}.jpg`,
        credit: `By ${name} of ${title}`,
      })),
      links: pictures.map((name) => ({ label: name, url: `https://example.org/${name}` })),
      attributes: pictures.map((name) => ({ name, value: `${name} of ${title}` })),
      wikidataId: `Q${title.charCodeAt(0)}`,
      ...at(59.3 + title.charCodeAt(0) / 1000, 18, { address: `${title} Street` }),
    }),
  );
  const stops = works.slice(0, 3).map(({ id }) => ({ artwork: id }));
  const tour = {
    ...common,
    kind: 'tour',
    id: 'test:tour:1',
    name: 'Tour',
    stops,
    ordered: true,
    extensions: [],
  };
  const twin = work(MERGED, { title: 'Bell', wikidataId: 'Q66', ...at(59.366, 18) });
  const records = [artist(MAKER, 'Carl Milles'), tour, ...works];
  return startGateway({}, { ownSources: [datasetSource('test', records), datasetSource('twin', [twin])] });
}

/**
 * Sends the docs' address to a gateway on loopback, lists the requests, and fails a test that prints a warning.
 * After `change()`, a second gateway answers: it has a new first work, and each work's pictures in the other order.
 */
export function useGateway() {
  const realFetch = fetch;
  let before, after, printed;
  const network = {
    plinth: undefined,
    requests: [],
    pending: 0,
    change: () => (network.plinth = after),
    settle,
  };

  /** Waits until no request is under way, and none follows. */
  async function settle() {
    for (let quiet = 0; quiet < 4; quiet = network.pending > 0 ? 0 : quiet + 1) {
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }

  beforeAll(async () => {
    before = await startCatalogue(TITLES, ['Ann', 'Bo']);
    after = await startCatalogue(['Anchor', ...TITLES], ['Bo', 'Ann']);
  });
  beforeEach(() => {
    Object.assign(network, { plinth: before, requests: [] });
    printed = ['warn', 'error'].map((level) => jest.spyOn(console, level).mockImplementation(() => {}));
    jest.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) => {
      network.requests.push(init?.method ?? 'GET');
      network.pending++;
      try {
        const response = await realFetch(
          String(url).replace('http://127.0.0.1:4000', network.plinth.url),
          init,
        );
        const [text, { status, headers }] = [await response.text(), response];
        return new Response(text, { status, headers });
      } finally {
        network.pending--;
      }
    });
  });
  afterEach(() => {
    const warnings = printed.flatMap((spy) => spy.mock.calls);
    jest.restoreAllMocks();
    expect(warnings).toEqual([]);
  });
  return network;
}

export const withoutTypenames = (data) =>
  data && JSON.parse(JSON.stringify(data, (name, value) => (name === '__typename' ? undefined : value)));

export const titlesOf = ({ nodes, edges }) =>
  (nodes ?? edges.map(({ node }) => node)).map(({ title }) => title);
