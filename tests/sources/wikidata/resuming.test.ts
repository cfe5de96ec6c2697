import { testClock } from '../../support/clock.js';
import { startGateway } from '../../support/gateway.js';
import { closeAll, closeLater } from '../../support/stand-ins.js';
import { commonsFile, human, point, redirect, sculpture } from '../../upstreams/wikidata-entities.js';
import { wikidataTerms } from '../../upstreams/wikidata-works.js';
import { startWikidata } from '../../upstreams/wikidata.js';
import { numbered, open } from './harness.js';

afterEach(closeAll);

const art = (item) => `wikidata:art:${item}`;
const idsServed = ({ requests }) => requests.flatMap(({ ids }) => ids?.split('|') ?? []);

describe('a search that fails halfway', () => {
  it('completes a tile that needs 13 calls at 10 a minute, fetching no entity twice', async () => {
    const entities = [
      ...wikidataTerms,
      ...numbered(300, 2000, (id, n) => sculpture(id, id, { P625: point(1.01, 1.01), P170: `Q${3000 + n}` })),
      ...numbered(300, 3000, (id) => human(id, id)),
    ];
    const wikidata = closeLater(await startWikidata({ entities }));
    const clock = testClock();
    const served = [];
    wikidata.intercept = () => {
      if (served.filter((time) => clock.now() - time < 60_000).length === 10) return { status: 429 };
      served.push(clock.now());
      return undefined;
    };
    const plinth = await startGateway({ sources: { wikidata: wikidata.settings } }, { clock });
    const ask = () =>
      plinth.query(
        '{ artworks(filter: { near: { latitude: 1.01, longitude: 1.01, radius: 50 } }) { totalCount } }',
      );

    const first = await ask();
    expect(first.data?.artworks?.totalCount ?? 0).toBe(0);
    expect(JSON.stringify(await plinth.data('{ sources { state message } }'))).toContain('HTTP 429');
    clock.advance(61_000);
    expect((await ask()).data.artworks.totalCount).toBe(300);
    expect(idsServed(wikidata)).toHaveLength(600);
  });

  it('keeps the picture credits that it has', async () => {
    const names = numbered(60, 1, (id) => `${id}.jpg`);
    const files = names.map((name) => commonsFile(name, 'Example'));
    const { source, standIn } = await open([], files);
    standIn.intercept = ({ url }) => (url.search.includes('Q60.jpg') ? { status: 403 } : undefined);
    await expect(source.describeImages(names)).rejects.toThrow('HTTP 403');
    standIn.intercept = undefined;
    expect((await source.describeImages(names)).size).toBe(60);
    expect(standIn.requests.map(({ titles }) => titles.split('|').length)).toEqual([50, 10]);
  });

  it('uses no entity that is past its refresh time', async () => {
    const clock = testClock();
    const work = sculpture('Q1001', 'Old');
    const { find } = await open([work], [], { environment: { clock } });
    await find(art('Q1001'));
    work.labels.en.value = 'New';
    expect((await find(art('Q1001'))).title).toBe('Old');
    clock.advance(3_600_000);
    expect((await find(art('Q1001'))).title).toBe('New');
  });
});

describe('an oversized reply', () => {
  const works = numbered(10, 1001, (id) => sculpture(id, 'x'.repeat(1000)));
  const ids = works.map(({ id }) => art(id));

  it('is followed by calls for the entities that it left out', async () => {
    const { search, standIn } = await open([...works, redirect('Q1011', 'Q1001')], [], {
      maxReplyBytes: 6000,
    });
    const answers = await search.lookup([...ids, art('Q999'), art('Q1011')]);
    expect([...answers.keys()]).toEqual([...ids, art('Q1011')]);
    expect(standIn.requests.flatMap(({ ids }) => ids?.split('|').length ?? [])).toEqual([12, 8, 4]);
  });

  it('is kept when the call for the rest fails', async () => {
    const { search, standIn } = await open(works, [], { maxReplyBytes: 6000 });
    standIn.intercept = () => (standIn.calls.length > 1 ? { status: 403 } : undefined);
    await expect(search.lookup(ids)).rejects.toThrow('HTTP 403');
    standIn.intercept = undefined;
    expect((await search.lookup(ids)).size).toBe(10);
    expect(idsServed(standIn).filter((id) => id === 'Q1001')).toHaveLength(1);
  });

  it('is a failure, and no miss, when not even one entity fits', async () => {
    const { search } = await open(works, [], { maxReplyBytes: 500 });
    await expect(search.lookup(ids)).rejects.toThrow('leaves out the item Q1001');
  });
});
