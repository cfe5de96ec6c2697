import fc from 'fast-check';
import { patternOf } from '../../../src/sources/wikipedia/fetch/search-text.js';
import { WikidataFacts } from '../../../src/sources/wikipedia/fetch/wikidata-facts.js';
import { testClock } from '../../support/clock.js';
import { sourceEnvironment } from '../../support/source-environment.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import { monuments, range, startSource, statues } from './harness.js';

const pages = { 'Liste A': monuments(range(60, 1001)), 'Liste B': monuments([7, 70]) };
const turtle = 'wd:Q7 wdt:P9154 "555", "556" . wd:Q70 wdt:P9154 "say \\"} hi" .';
const keysOf = (items) => items.map((item) => item?.key);
const parseCalls = (wiki) => wiki.calls.filter((call) => call.includes('action=parse'));

afterEach(closeAll);

describe.each([
  ['with CirrusSearch', true, 2],
  ['without CirrusSearch', false, 3],
])('a look-up on a wiki %s', (_, cirrusSearch, coldCalls) => {
  it(`costs ${coldCalls} cold for 50 ids on a page, and nothing for any of its rows after that`, async () => {
    const { service, callCount } = await startSource({ pages, cirrusSearch, turtle });
    const numbers = range(50, 1001).reverse();
    const ids = numbers.map((n) => (n % 2 ? `Q${n}` : `objid-${n}`));
    expect(keysOf(await service.lookup('AT-BDA', ids))).toEqual(numbers.map((n) => `Q${n}`));
    expect(keysOf(await service.lookup('AT-BDA', [ids[0], 'Q1060', 'Liste A#55']))).toEqual([
      'Q1050',
      'Q1060',
      'Q1056',
    ]);
    expect(callCount()).toBe(coldCalls);
  });

  it('answers in the order asked, and remembers a miss', async () => {
    const { service, callCount } = await startSource({ pages, cirrusSearch });
    const ids = [
      'objid-70',
      'Q100',
      'Liste_B#0',
      'constructor',
      'Liste C#0',
      'Q1001',
      'Liste B#2',
      '',
      'objid-70',
    ];
    const keys = ['Q70', undefined, 'Q7', undefined, undefined, 'Q1001', undefined, undefined, 'Q70'];
    expect(keysOf(await service.lookup('AT-BDA', ids))).toEqual(keys);
    const calls = callCount();
    expect(keysOf(await service.lookup('AT-BDA', ids))).toEqual(keys);
    expect(callCount()).toBe(calls);
  });

  it('keeps an id as text', async () => {
    const odd = 'a/b" (c).*\\ #@';
    const { service } = await startSource({ pages: { Liste: monuments([1, odd]) }, cirrusSearch });
    const found = await service.lookup('AT-BDA', [
      'objid-.*',
      'objid-1|2',
      'objid-(',
      `objid-${'x'.repeat(5000)}`,
      `objid-${odd}`,
    ]);
    expect(found.map((item) => item?.index)).toEqual([undefined, undefined, undefined, undefined, 1]);
  });
});

describe('a look-up', () => {
  it('searches for exactly the text of any value', () => {
    const text = fc.string({ unit: 'grapheme-ascii', minLength: 1 }).map((value) => `a${value}`);
    fc.assert(
      fc.property(text, text, (value, other) => {
        const pattern = new RegExp(`^${patternOf({ kind: 'field', field: 'a.b', value })}$`);
        expect(pattern.test(`| a.b = ${value}\n`)).toBe(true);
        expect(pattern.test(`| a.b = ${other}\n`)).toBe(value === other);
      }),
    );
  });

  it.each(['prop=redirects', 'generator=search'])(
    'takes a 429 on %s for a failure, not for a miss',
    async (call) => {
      const clock = testClock();
      const { wiki, service } = await startSource({ pages, clock });
      wiki.intercept = ({ url }) => (url.search.includes(call) ? { status: 429, body: '' } : undefined);
      await expect(service.lookup('AT-BDA', ['Q7'])).rejects.toThrow('HTTP 429');
      wiki.intercept = undefined;
      clock.advance(60_000);
      await service.lookup('AT-BDA', ['Q70']);
      expect(keysOf(await service.lookup('AT-BDA', ['Q7']))).toEqual(['Q7']);
    },
  );

  it('reads a bounded number of pages where the search finds nothing', async () => {
    const many = Object.fromEntries(range(300).map((n) => [`Liste ${n}`, monuments([n])]));
    const { service, callCount } = await startSource({ pages: many, cirrusSearch: false });
    expect(keysOf(await service.lookup('AT-BDA', ['Q100', 'Q101']))).toEqual(['Q100', undefined]);
    expect(callCount()).toBe(4);
  });

  it('fetches the pages of many positions in one call', async () => {
    const many = Object.fromEntries(range(40).map((n) => [`Liste ${n}`, monuments([n])]));
    const { service, callCount } = await startSource({ pages: many });
    const found = await service.lookup(
      'AT-BDA',
      range(40).map((n) => `Liste ${n}#0`),
    );
    expect(keysOf(found)).toEqual(range(40).map((n) => `Q${n}`));
    expect(callCount()).toBe(2);
  });

  it('does not let a draft answer for an article', async () => {
    const { service } = await startSource({ pages: { ...pages, 'User:Draft': monuments([7]) } });
    await service.items('AT-BDA', 'User:Draft');
    expect(await service.lookup('AT-BDA', ['Q7'])).toMatchObject([{ page: 'Liste B' }]);
  });

  it('searches a list whose title pattern is too long for a search', async () => {
    const row = '{{Public art row|subject=Lion|wikidata=Q9}}';
    const { service } = await startSource({
      pages: { 'Art in Leeds': row, 'List of public art in Soho': row },
    });
    expect(await service.lookup('GB-London', ['Q9'])).toMatchObject([{ page: 'List of public art in Soho' }]);
  });

  it('fetches the rendered page only when asked, and once', async () => {
    const html =
      '<table><tr><th>Id</th></tr><tr><td>1</td><td>One</td></tr><tr><td>2</td><td>Two</td></tr></table>';
    const definition = statues({
      pages: ['S'],
      renderedIdField: 'id',
      renderedFields: { id: { column: 0 }, name: { column: 1 } },
    });
    const { wiki, service } = await startSource({
      pages: { S: { wikitext: '{{Statue|id=1}}{{Statue|id=2}}', html } },
      definitions: { S: definition },
    });
    const items = await service.lookup('S', ['2', '1']);
    expect(await service.extractorItems('S', ['3', '2'], { loadRaw: true, loadRendered: false })).toEqual([
      { id: '2', page: 'S', url: 'https://en.wikipedia.org/wiki/S', raw: { id: '2' } },
    ]);
    expect(parseCalls(wiki)).toHaveLength(0);
    const rendered = await Promise.all(items.map((item) => item.rendered()));
    expect(rendered.map((fields) => fields[1].value)).toEqual(['Two', 'One']);
    const [item] = await service.extractorItems('S', ['1'], { loadRaw: false, loadRendered: true });
    expect(item).toEqual({
      id: '1',
      page: 'S',
      url: 'https://en.wikipedia.org/wiki/S',
      rendered: { id: '1', name: 'One' },
    });
    expect(parseCalls(wiki)).toHaveLength(1);
  });

  it('needs a page for the items of a list that is not loaded whole', async () => {
    const { service } = await startSource({ pages });
    await expect(service.items('AT-BDA', undefined)).rejects.toThrow('Argument "page" is needed');
    expect(keysOf(await service.items('AT-BDA', 'liste_B'))).toEqual(['Q7', 'Q70']);
    expect(await service.items('AT-BDA', 'Liste C')).toEqual([]);
  });
});

describe('Wikidata', () => {
  const raw = { loadRaw: true, loadRendered: false };

  it('places ids by a property, among ids of other kinds', async () => {
    const { service, wikidata } = await startSource({ pages, turtle });
    const ids = ['Q1001', 'id-556', 'id-1', 'id-say "} hi', 'id-\\u0022'];
    expect(keysOf(await service.lookup('AT-BDA', ids))).toEqual(['Q1001', 'Q7', undefined, 'Q70', undefined]);
    await service.lookup('AT-BDA', ids);
    expect(wikidata.calls).toHaveLength(1);
  });

  it('supplies wikidataFields, with every value', async () => {
    const { service, callCount } = await startSource({ pages, turtle });
    const [item] = await service.extractorItems('AT-BDA', ['objid-7'], { ...raw, loadRendered: true });
    expect(item.wikidata.P9154.values.toSorted()).toEqual(['555', '556']);
    expect(item.aliases).toContain(`id-${item.wikidata.P9154.values[0]}`);
    expect(callCount()).toBe(4);
  });

  it("supplies a list's ids", async () => {
    const definition = statues({
      rawIdField: undefined,
      rawWikidataField: 'q',
      wikidataIdProperty: 'P1',
      wikidataListProperty: 'P2',
    });
    const { service, wikidata } = await startSource({
      pages: { 'Große Statuen': '{{Statue|name=Lion|q=Q5}}' },
      definitions: { S: definition },
      turtle: 'wd:Q5 wdt:P1 "k5" .',
    });
    expect(await service.lookup('S', ['k5'])).toMatchObject([
      { key: 'k5', entity: { id: 'wikipedia:art:S/k5' } },
    ]);
    expect(wikidata.calls).toHaveLength(1);
  });

  it('names the list page that holds an id', async () => {
    const { wikidata } = await startSource({
      pages,
      turtle: `wd:Q5 wdt:P1 "k5" ; wdt:P2 wd:Q6 .
        <https://de.wikipedia.org/wiki/Gro%C3%9Fe/Liste> schema:about wd:Q6 ; schema:isPartOf <https://de.wikipedia.org/> .
        <https://en.wikipedia.org/wiki/List> schema:about wd:Q6 ; schema:isPartOf <https://en.wikipedia.org/> .`,
    });
    const facts = new WikidataFacts(wikidata.url, closeLater(sourceEnvironment()));
    const route = { property: 'P1', listProperty: 'P2', wiki: 'https://de.wikipedia.org' };
    expect(Object.fromEntries(await facts.listPages(route, ['k5', 'k6']))).toEqual({
      k5: ['Große/Liste'],
      k6: [],
    });
  });

  it('is not asked again after a timeout', async () => {
    const { service, wikidata } = await startSource({ pages, turtle });
    wikidata.intercept = () => ({ status: 500, body: 'java.util.concurrent.TimeoutException' });
    await expect(service.lookup('AT-BDA', ['id-555'])).rejects.toThrow('took too long');
    expect(wikidata.calls).toHaveLength(1);
  });

  it('is not called unless the settings name it', async () => {
    const { service } = await startSource({ pages });
    await expect(service.lookup('AT-BDA', ['id-555'])).rejects.toThrow(/query\.wikidata\.org is needed/);
    expect(await service.extractorItems('AT-BDA', ['Q7'], raw)).toMatchObject([{ id: 'Q7' }]);
  });
});

describe('the entity of a row in an on-demand list', () => {
  it('is found by its id after a restart, with or without a row id', async () => {
    const withRows = { Liste: `${monuments([7, 7])}{{Denkmalliste Österreich Tabellenzeile|Name=Kapelle}}` };
    const items = await (await startSource({ pages: withRows })).service.items('AT-BDA', 'Liste');
    const ids = items.map(({ entity }) => entity.id);
    const { source } = await startSource({ pages: withRows });
    const found = await source.search.lookup([
      ...ids,
      'wikipedia:landmark:AT-BDA/Q8',
      'wikipedia:art:x/1',
      'wikipedia:artist:x',
    ]);
    expect(ids.map((id) => found.get(id).records[0].name)).toEqual(['Haus 7', 'Haus 7', 'Kapelle']);
    expect(found.size).toBe(3);
  });

  it('comes with its artists', async () => {
    const title = 'List of public art in Soho';
    const { source, service } = await startSource({
      pages: { [title]: '{{Public art row|subject=Lion|artist=[[Edwin Landseer]]}}' },
    });
    const [{ entity }] = await service.items('GB-London', title);
    const { records } = (await source.search.lookup([entity.id])).get(entity.id);
    expect(records).toMatchObject([{ title: 'Lion' }, { name: 'Edwin Landseer' }]);
  });
});
