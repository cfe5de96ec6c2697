import { recordSchema } from '../../../src/model/records.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { realPhilartWorks, WITH_LINE_BREAKS } from '../../upstreams/philart-real-works.js';
import { connect } from './harness.js';

describeWithSharedData('the recorded dataset', () => {
  it('arrives whole in 27 calls, the invalid works included', async () => {
    const { standIn, load } = await connect({ works: realPhilartWorks() });
    const { records, all, get, failedPages, skipped } = await load();
    const works = all('art');
    expect([works.length, standIn.calls.length, failedPages, skipped]).toEqual([1265, 27, [], []]);
    expect(records.filter((record) => !recordSchema.safeParse(record).success)).toEqual([]);

    const warnedOf = (words) => works.filter(({ warnings }) => warnings.some((text) => text.includes(words)));
    const invalid = [...WITH_LINE_BREAKS, 105].map((id) => `philart:art:${id}`);
    expect(new Set(warnedOf('invalid JSON').map(({ id }) => id))).toEqual(new Set(invalid));
    expect(warnedOf('malformed')).toEqual([]);

    expect(works.filter(({ location }) => !location.point)).toHaveLength(17);
    expect(works.filter(({ location }) => location.municipality !== 'Philadelphia')).toEqual([]);
    expect(works.filter(({ status }) => status === 'REMOVED')).toHaveLength(64);
    expect(works.flatMap(({ images }) => images)).toHaveLength(4016);
    expect(get('art:695').date).toMatchObject({ from: 1100, to: 1300 });
    expect(get('art:75')).toMatchObject({ title: 'Clothespin', credits: [{ artist: 'philart:artist:175' }] });

    const ids = new Set(records.map(({ id }) => id));
    expect(ids.size).toBe(records.length);
    const mentioned = JSON.stringify(records).match(/philart:[a-z]+:[\w/]+/g);
    expect(mentioned.filter((id) => !ids.has(id))).toEqual([]);
  });

  it('completes every tour and exhibit with the members that the bulk load found', async () => {
    const { source, load } = await connect({ works: realPhilartWorks() });
    const { all } = await load();
    const members = ({ stops, sections }) =>
      (stops?.map(({ artwork }) => artwork) ?? sections.flatMap(({ artworks }) => artworks)).toSorted();
    expect([all('tour').length, all('exhibit').length]).toEqual([39, 17]);
    for (const record of [...all('tour'), ...all('exhibit')]) {
      expect(members(await source.datasets[0].details.load(record))).toEqual(members(record));
    }
  });
});
