import { load as loadXml } from 'cheerio/slim';
import { z } from 'zod';
import { MediaWiki } from '../../../src/sources/wikimedia/mediawiki.js';
import { findProgram, hasMediaWiki } from '../../support/programs.js';
import { hasSharedData } from '../../support/shared-data.js';
import { sourceEnvironment } from '../../support/source-environment.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import { ACHAU, defaultPages, PHILADELPHIA } from '../../upstreams/mediawiki-pages.js';
import { startRealMediaWiki } from '../../upstreams/real-mediawiki.js';
import { createSource, range, statues } from './harness.js';

const ROWS = hasSharedData ? { [PHILADELPHIA]: 168, [ACHAU]: 9 } : { [PHILADELPHIA]: 2, [ACHAU]: 2 };

(hasMediaWiki && findProgram('php') ? describe : describe.skip)('a real MediaWiki', () => {
  let api;
  let wikis;

  beforeAll(async () => {
    const { apiUrl } = closeLater(
      await startRealMediaWiki({
        ...defaultPages(),
        ...Object.fromEntries(range(55).map((n) => [`Statues ${n}`, `{{Statue|id=${n}|name=Statue ${n}}}`])),
        'Template:Bust row': 'row',
        'Template:Bust': '#REDIRECT [[Template:Bust row]]',
        'Template:Head': '#REDIRECT [[Template:Bust row]]',
        'Busts A': '{{Bust row|id=1|name=A}}',
        'Busts B': '{{head|id=2|name=B}}',
        Café: 'text',
        Start: '#REDIRECT [[Middle]]',
        Middle: '#REDIRECT [[Café]]',
        Ping: '#REDIRECT [[Pong]]',
        Pong: '#REDIRECT [[Ping]]',
      }),
    );
    api = new MediaWiki(apiUrl, closeLater(sourceEnvironment()));
    wikis = { 'en.wikipedia.org': apiUrl, 'de.wikipedia.org': apiUrl };
  }, 300_000);
  afterAll(closeAll);

  /** The parameters of each use of a template, as MediaWiki's preprocessor splits them. */
  async function parseTreeRows(page, template) {
    const { parse } = await api.call({ action: 'parse', page, prop: 'parsetree' }, z.unknown());
    const $ = loadXml(parse.parsetree, { xml: true });
    const wikitextOf = (node) => {
      if (node.type === 'text') return node.data;
      const parts = node.children.map(wikitextOf);
      if (node.name === 'comment') return '';
      if (node.name === 'template') return `{{${parts.join('|')}}}`;
      if (node.name === 'tplarg') return `{{{${parts.join('|')}}}}`;
      if (node.name !== 'ext') return parts.join('');
      const [name, attributes, ...rest] = parts;
      return `<${name}${attributes}${rest.length > 0 ? `>${rest.join('')}` : '/>'}`;
    };
    const trim = (text) => text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
    const parameter = (part) => {
      const [name, value] = ['name', 'value'].map((tag) => $(part).children(tag)[0]);
      return name.attribs.index
        ? [name.attribs.index, wikitextOf(value)]
        : [trim(wikitextOf(name)), trim(wikitextOf(value))];
    };
    return $('template')
      .toArray()
      .filter(
        (call) => trim(wikitextOf($(call).children('title')[0])).toLowerCase() === template.toLowerCase(),
      )
      .map((call) => Object.fromEntries($(call).children('part').toArray().map(parameter)));
  }

  it.each([
    ['US-Philadelphia', PHILADELPHIA, 'Public art row'],
    ['AT-BDA', ACHAU, 'Denkmalliste Österreich Tabellenzeile'],
  ])('splits every parameter of %s as we do', async (list, page, template) => {
    const items = await createSource({ wikis }).service.items(list, page);
    expect(items).toHaveLength(ROWS[page]);
    expect(items.map(({ raw }) => Object.fromEntries(raw.map(({ name, value }) => [name, value])))).toEqual(
      await parseTreeRows(page, template),
    );
  });

  it('serves lists whole, by their pages and by their template', async () => {
    const { load } = createSource({ wikis, lists: ['US-Philadelphia'], definitions: { S: statues() } });
    const artworks = async (list) => (await load(list)).records.filter(({ kind }) => kind === 'art');
    expect(await artworks('US-Philadelphia')).toHaveLength(ROWS[PHILADELPHIA]);
    expect(await artworks('S')).toHaveLength(55);
  });

  it.each(['Bust', 'Bust row'])('finds the rows of %s under all its names', async (template) => {
    const { load } = createSource({ wikis, definitions: { S: statues({ template }) } });
    expect((await load('S')).records.map(({ title }) => title)).toEqual(['A', 'B']);
  });

  it('answers a look-up by id, though it has no CirrusSearch', async () => {
    const { key, aliases } = (await createSource({ wikis }).service.items('AT-BDA', ACHAU))[1];
    const { service } = createSource({ wikis });
    const found = await service.lookup('AT-BDA', [aliases[1], 'objid-"/|(', key]);
    expect(found).toMatchObject([{ key }, undefined, { key }]);
    const options = { loadRaw: true, loadRendered: true };
    expect(await service.extractorItems('AT-BDA', [key], options)).toMatchObject([{ id: key, page: ACHAU }]);
  });

  it('resolves titles as the client expects', async () => {
    const found = { status: 'found', page: { title: 'Café' } };
    const invalid = { status: 'invalid' };
    const expected = {
      start: found,
      'cafe\u0301': found,
      ' Café_#part': found,
      Ping: invalid,
      'Start|Café': invalid,
      'Talk:': invalid,
      '<b>': invalid,
      'wikipedia:Café': invalid,
      no_page: { status: 'missing', title: 'No page' },
      404: { status: 'missing', title: '404' },
    };
    expect(await api.pages({}).loadMany(Object.keys(expected))).toMatchObject(Object.values(expected));
  });
});
