import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { request } from 'undici';
import { parse, stringify } from 'yaml';
import { blocksOf } from '../../support/doc-blocks.js';
import { startGateway } from '../../support/gateway.js';
import { closeAll, closeLater, temporaryFolder } from '../../support/stand-ins.js';
import { startMediaWiki } from '../../upstreams/mediawiki.js';
import { createSource, startSource, statues } from './harness.js';

afterEach(closeAll);

const DOC = 'lists/README.md';
const SOURCES = '{ artworks { totalCount } sources { state message } }';

/** A gateway with `files` beside its settings, and one stand-in for every wiki. */
async function start(pages, wikipedia, files = {}) {
  const wiki = closeLater(await startMediaWiki({ pages }));
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const lists = wikipedia.lists.map((name) => (name.startsWith('./') ? join(folder, name) : name));
  const wikis = { 'en.wikipedia.org': wiki.apiUrl, 'de.wikipedia.org': wiki.apiUrl };
  return startGateway({ sources: { wikipedia: { lists, wikis } } });
}

describe('the example of adding a list', () => {
  const [definition, settings] = blocksOf(DOC, 'yaml');
  const pages = { 'List of public art in My Town': '{{Public art header}}{{Public art row|subject=Heron}}' };
  const run = (text) => start(pages, parse(settings).sources.wikipedia, { 'my-town.yaml': text });

  it('serves its first row, and reports no failure', async () => {
    const plinth = await run(definition);
    const [path] = /\/api\/[^']+/.exec(blocksOf(DOC, 'sh')[0]);
    expect(await (await request(plinth.url + path)).body.json()).toMatchObject([
      { raw: { subject: 'Heron' } },
    ]);
    expect((await plinth.data(SOURCES)).sources[0].state).not.toBe('UNAVAILABLE');
    expect(plinth.log.lines.filter((line) => !line.startsWith('info'))).toEqual([]);
  });

  it('gives artworks once it has the mapping of the last step', async () => {
    const plinth = await run(definition + blocksOf(DOC, 'yaml')[2]);
    expect((await plinth.data('{ artworks { nodes { title } } }')).artworks.nodes).toEqual([
      { title: 'Heron' },
    ]);
  });
});

describe('a page that gives no rows', () => {
  const pages = { A: '{{Statue|id=1|name=Lion}}', B: '{{Monument|name=Bear}}' };
  const message = 'the page "B" on en.wikipedia.org gives no rows (looked for {{Statue}})';

  it.each([
    [['A', 'B'], 'OK'],
    [['B'], 'UNAVAILABLE'],
  ])("is named in the source's report (%j)", async (titles, state) => {
    const plinth = await start(
      pages,
      { lists: ['./S.yaml'] },
      { 'S.yaml': stringify(statues({ pages: titles })) },
    );
    await plinth.query(SOURCES);
    expect((await plinth.data('{ sources { state message } }')).sources).toEqual([
      { state, message: expect.stringContaining(message) },
    ]);
  });

  it('is logged once for a list without a mapping', async () => {
    const { param } = statues({ pages: ['A', 'B'] });
    const { service, log } = await startSource({ pages, definitions: { S: { param } } });
    await service.items('S', undefined);
    await service.lookup('S', ['1']);
    expect(log.lines).toEqual([expect.stringContaining(message)]);
  });
});

describe('INT-UNESCO', () => {
  const pages = { 'Welterbe in Österreich': '{{Tabellenzeile Welterbe\n|Ref=784\n|Name=Salzburg\n}}' };

  it.each([[[]], [['INT-UNESCO']], [['INT-UNESCO', 'INT-UNESCO-de']]])(
    'names the German list, with lists: %j',
    async (lists) => {
      const plinth = await start(pages, { lists });
      const id = 'wikipedia:landmark:INT-UNESCO-de/784';
      for (const list of ['INT-UNESCO', 'INT-UNESCO-de']) {
        const data = await plinth.data(`{
        wikipediaList(id: "${list}") { id lookup(ids: ["784"]) { landmark { id } } }
        landmark(id: "wikipedia:landmark:${list}/784") { id } }`);
        expect(data).toEqual({
          wikipediaList: { id: 'INT-UNESCO-de', lookup: [{ landmark: { id } }] },
          landmark: { id },
        });
        const { body } = await request(`${plinth.url}/api/${list}/784?loadRendered=false`);
        expect(await body.json()).toMatchObject([{ id: '784' }]);
      }
    },
  );

  it("gives way to an operator's list of that name", () => {
    const wikis = { 'en.wikipedia.org': 'http://127.0.0.1:9/w/api.php' };
    const { service } = createSource({ wikis, definitions: { 'INT-UNESCO': statues() } });
    expect(service.find('INT-UNESCO').id).toBe('INT-UNESCO');
  });
});
