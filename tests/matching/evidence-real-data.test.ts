import { LABELLED_PAIRS, scoreAgainstLabels } from '../../bench/match-labels.js';
import { loadSource, splitAtRandom } from '../../bench/real-sources.js';
import { recordsOf } from '../../src/model/entity.js';
import { distance } from '../../src/model/geometry.js';
import { sourceOf } from '../../src/model/ids.js';
import { openIndex } from '../support/index.js';
import { closeAll } from '../support/stand-ins.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

afterEach(closeAll);

describeWithSharedData('merging real sources', () => {
  it.each(Object.keys(LABELLED_PAIRS))(
    'reaches precision 0.995 and recall 0.93 in %s',
    async (name) => {
      const { precision, recall } = await scoreAgainstLabels(await LABELLED_PAIRS[name]());
      expect(precision).toBeGreaterThanOrEqual(0.995);
      expect(recall).toBeGreaterThanOrEqual(0.93);
    },
    120_000,
  );

  it.each(['philart', 'offentligkonst'] as const)(
    'joins no two works over 1 km apart when %s is split at random',
    async (source) => {
      const records = await loadSource(source);
      for (const seed of [1, 2]) {
        const halves = splitAtRandom(records, seed);
        const pointOf = new Map(halves.map(({ id, location }) => [id, location?.point]));
        const index = await openIndex(['a', 'b']).fill(halves);
        const works = index.list();
        expect(works.length).toBeGreaterThan(500);
        const farApart = works.flatMap((entity) => {
          const ids = recordsOf(entity)
            .map(({ id }) => id)
            .filter((id) => pointOf.get(id));
          const isFar = (a, b) =>
            sourceOf(a) < sourceOf(b) && distance(pointOf.get(a), pointOf.get(b)) > 1000;
          return ids.flatMap((a) => ids.filter((b) => isFar(a, b)).map((b) => [a, b]));
        });
        expect(farApart).toEqual([]);
      }
    },
    120_000,
  );
});
