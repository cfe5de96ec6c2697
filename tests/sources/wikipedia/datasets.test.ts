import { z } from 'zod';
import { wikipedia } from '../../../src/sources/wikipedia/index.js';
import { closeAll } from '../../support/stand-ins.js';
import { createSource, range, startSource, statues } from './harness.js';

const row = (id, name = `Statue ${id}`) => `{{Statue|id=${id}|name=${name}}}`;
const titlesOf = ({ records }) => records.filter(({ kind }) => kind === 'art').map(({ title }) => title);

afterEach(closeAll);

describe('a list that is loaded whole', () => {
  it('takes 50 pages a call, only those that match, and then serves rows from the cache', async () => {
    const pages = { Sandbox: row(0), ...Object.fromEntries(range(120).map((n) => [`Statues ${n}`, row(n)])) };
    const { wiki, service, load } = await startSource({
      pages,
      definitions: { S: statues({ pageTitleMatch: 'Statues' }) },
    });
    const onProgress = jest.fn();
    const fetched = await load('S', onProgress);
    expect(titlesOf(fetched).sort()).toEqual(
      range(120)
        .map((n) => `Statue ${n}`)
        .sort(),
    );
    expect(onProgress).toHaveBeenLastCalledWith(120, 120);

    const items = await service.items('S', undefined);
    expect(items.map(({ entity }) => entity.id)).toEqual(fetched.records.map(({ id }) => id));
    expect(await service.lookup('S', ['77', '0', 'Statues 5#0'])).toMatchObject([
      { page: 'Statues 77' },
      undefined,
      { key: '5' },
    ]);
    expect(await service.items('S', 'Statues 9')).toMatchObject([{ key: '9' }]);
    expect(wiki.calls).toHaveLength(5);
  });

  it('gives a row the entity id of the load when its id is on two pages', async () => {
    const { service, load } = await startSource({
      pages: { A: row(1, 'Lion'), B: row(1, 'Bear') },
      definitions: { S: statues() },
    });
    const [{ entity }] = await service.items('S', 'B');
    expect((await load('S')).records.find(({ id }) => id === entity.id).title).toBe('Bear');
  });

  it('sees an edit at the next load', async () => {
    const { wiki, service, load } = await startSource({
      pages: { A: row(1) },
      definitions: { S: statues() },
    });
    await load('S');
    Object.assign(wiki.pages, { A: row(1, 'Lion'), B: row(2) });
    expect(titlesOf(await load('S'))).toEqual(['Lion', 'Statue 2']);
    expect(await service.lookup('S', ['2'])).toMatchObject([{ page: 'B' }]);
  });

  it('reads a page once when a listed title redirects to it', async () => {
    const { load } = await startSource({
      pages: { Old: '#REDIRECT [[New]]', New: row(1) },
      definitions: { S: statues({ pages: ['Old', 'New'] }) },
    });
    expect(titlesOf(await load('S'))).toEqual(['Statue 1']);
  });

  it('reports a missing page as a gap, or as an error if nothing is left', async () => {
    const definitions = { Some: statues({ pages: ['A', 'Gone'] }), None: statues({ pages: ['Gone'] }) };
    const { service, load } = await startSource({ pages: { A: row(1) }, definitions });
    const message = 'the page "Gone" does not exist on en.wikipedia.org';
    expect(await load('Some')).toMatchObject({ records: [{ title: 'Statue 1' }], failedPages: [message] });
    await expect(load('None')).rejects.toThrow(message);
    await expect(service.items('None', undefined)).rejects.toThrow(message);
  });

  it('keeps the other pages when one call fails', async () => {
    const pages = Object.fromEntries(range(51, 100).map((n) => [`P${n}`, row(n)]));
    const { wiki, load } = await startSource({ pages, definitions: { S: statues() } });
    wiki.intercept = ({ url }) => (url.searchParams.get('titles') === 'P150' ? { status: 503 } : undefined);
    const fetched = await load('S');
    expect(titlesOf(fetched)).toHaveLength(50);
    expect(fetched.failedPages).toEqual(['pages of en.wikipedia.org: HTTP 503']);
  });

  it('reads a plain table from the rendered page', async () => {
    const html = '<table><tr><th>Id</th></tr><tr><td>1</td><td>Lion</td></tr></table>';
    const definition = statues({
      template: undefined,
      rawIdField: undefined,
      pages: ['T'],
      renderedIdField: 'id',
      renderedFields: { id: { column: 0 }, name: { column: 1 } },
    });
    const { wiki, service, load } = await startSource({
      pages: { T: { wikitext: '', html } },
      definitions: { S: definition },
    });
    expect(titlesOf(await load('S'))).toEqual(['Lion']);
    expect(await service.lookup('S', ['1'])).toMatchObject([{ entity: { id: 'wikipedia:art:S/1' } }]);
    expect(wiki.calls).toHaveLength(1);
  });
});

describe('the settings', () => {
  const unused = 'http://127.0.0.1:9/w/api.php';
  const wikis = { 'en.wikipedia.org': unused };
  const namesOf = ({ source }) => source.datasets.map(({ name }) => name);

  it('load the art lists whole by default, each with its coverage', () => {
    const { source } = createSource({
      lists: 'default',
      wikis: { ...wikis, 'de.wikipedia.org': unused, 'sv.wikipedia.org': unused },
    });
    expect(source.datasets.map(({ name, coverage }) => [name, ...coverage.countries])).toEqual([
      ['US-Philadelphia', 'US'],
      ['GB-London', 'GB'],
      ['SE-Offentligkonst', 'SE'],
      ['AT-Wien-Kultur', 'AT'],
    ]);
    expect(source.service.lists).toHaveLength(9);
  });

  it('keep away from a wiki that `wikis` does not name', async () => {
    const created = createSource({ lists: 'default', wikis });
    expect(namesOf(created)).toEqual(['US-Philadelphia', 'GB-London']);
    await expect(created.service.lookup('AT-BDA', ['Q1'])).rejects.toThrow('de.wikipedia.org is needed, but');
    expect(() => createSource({ lists: ['AT-BDA'], wikis })).toThrow('AT-BDA is on de.wikipedia.org');
  });

  it.each([
    [{ lists: ['US-Philly'] }, /"US-Philly" is neither a definition file nor one of .*US-Philadelphia/],
    [{ lists: ['./absent.yaml'] }, /absent\.yaml: there is no such/],
    [{ lists: ['GB-London'], definitions: { 'GB-London': statues() } }, /two lists have the id "GB-London"/],
    [{ definitions: { S: { ...statues(), plinth: { kind: 'statue' } } } }, /S\.yaml: plinth\.kind/],
  ])('stop the start at %j', (settings, message) => {
    expect(() => createSource({ wikis, ...settings })).toThrow(message);
  });

  it('refuse a URL where a host name belongs', () => {
    const { error } = z
      .object(wikipedia.settings)
      .safeParse({ wikis: { 'https://en.wikipedia.org': unused } });
    expect(error.issues[0].message).toContain('host names');
  });

  it('decide which wikis `check` asks', async () => {
    const { source } = await startSource({ pages: {} });
    expect(await source.check()).toBe(
      'de.wikipedia.org runs MediaWiki 1.39, en.wikipedia.org runs MediaWiki 1.39',
    );
  });
});
