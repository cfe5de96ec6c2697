import { readFileSync } from 'node:fs';
import { distance } from '../../../src/model/geometry.js';
import { hasSharedData, sharedDataFolder } from '../../support/shared-data.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';
import { read } from './harness.js';

const folder = `${sharedDataFolder}/portals`;
const labels = hasSharedData
  ? JSON.parse(readFileSync(`${folder}/index.json`, 'utf8')).files
  : [{ file: 'any' }];

describeWithSharedData("cities' own files", () => {
  it.each(labels)(
    '$file arrives whole',
    async ({ file, rows, located, needsCrs, centre, columns, nonEmpty, sample }) => {
      const { mapping, ...found } = await read(
        readFileSync(`${folder}/${file}`),
        needsCrs ? { crs: 2877 } : {},
      );
      const works = found.rows.map(({ artwork }) => artwork);
      expect(works).toHaveLength(rows);
      for (const field of ['title', 'date', 'image', 'description'])
        expect(mapping[field]?.[0] ?? null).toBe(columns[field]);
      expect(mapping.artist?.toSorted()).toEqual(columns.artist?.toSorted());
      expect(works.map(({ title }) => title)).toContain(sample.title.replace(/ +/g, ' '));

      const middle = { latitude: centre[0], longitude: centre[1] };
      const expectMost = (count, has) =>
        expect(works.filter(has).length).toBeGreaterThanOrEqual(count * 0.98);
      expectMost(located, ({ location }) => location?.point && distance(location.point, middle) < 60_000);
      expectMost(nonEmpty.title, ({ title }) => title);
      expectMost(nonEmpty.date, ({ date }) => date?.from ?? date?.to);
      expectMost(nonEmpty.image, ({ images }) => images.length);
      // The labels count "anonymous" as an artist.
      const isAnonymous = ({ attributes }) =>
        attributes.some(({ value }) => /^(?:an[oó]ni[me]|onbekend)/i.test(value));
      expectMost(nonEmpty.artist, (work) => work.credits.length || isAnonymous(work));
    },
  );
});
