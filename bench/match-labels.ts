import { recordsOf } from '../src/model/entity.js';
import { sourceOf } from '../src/model/ids.js';
import { artworkId } from '../src/sources/offentligkonst/ids.js';
import { openIndex } from '../tests/support/index.js';
import { readSharedJson } from '../tests/support/shared-data.js';
import { loadFile, loadSource } from './real-sources.js';

const worksIn = (records) => records.filter(({ kind }) => kind === 'art');

/**
 * Pairs of real sources. Each gives their records, and a label for some works of the first: the ids in the second that
 * are the same work, of which any is right, and those that count neither way.
 */
export const LABELLED_PAIRS = {
  async Philadelphia() {
    const [first, second] = [await loadSource('wikipedia'), await loadSource('philart')];
    const labels = readSharedJson('cases/philadelphia-matches.json').pairs.map(
      ({ row, relation, philart }) => ({
        work: worksIn(first)[row],
        same: relation === 'same' ? [`philart:art:${philart}`] : [],
        unsure: [],
      }),
    );
    return { first, second, labels };
  },
  async Malmö() {
    const [first, second] = [
      await loadFile('city', 'cities/malmo-city.geojson'),
      await loadSource('offentligkonst'),
    ];
    return { first, second, labels: readLabels('malmo', first, artworkId) };
  },
  async 'New York'() {
    const first = await loadFile('commission', 'cities/nyc-design-commission.csv');
    const second = await loadFile('parks', 'cities/nyc-parks-monuments.csv', { crs: 2263 });
    return { first, second, labels: readLabels('new-york', first, (row) => second[row - 1].id) };
  },
};

function readLabels(name, records, idOf) {
  const { works, judgedEvery } = readSharedJson(`cases/merge-pairs/${name}.json`);
  return worksIn(records).flatMap((work, index) => {
    const [same, unsure] = [works.same, works.unsure].map((rows) => (rows[index + 1] ?? []).map(idOf));
    return (index + 1) % judgedEvery === 0 ? { work, same, unsure } : [];
  });
}

/** Merges two sources, and compares what became of each labelled work with its label. */
export async function scoreAgainstLabels({ first, second, labels }) {
  const sources = [second, first].map(([{ id }]) => sourceOf(id));
  const index = await openIndex(sources).fill([...first, ...second]);
  const outcomes = labels
    .map((label) => {
      const ids = recordsOf(index.get(label.work.id)).map(({ id }) => id);
      const found = ids.filter((id) => sourceOf(id) === sources[0]);
      return { ...label, found, isRight: found.some((id) => label.same.includes(id)) };
    })
    .filter(({ found, unsure, isRight }) => isRight || !found.some((id) => unsure.includes(id)));
  await index.close();
  const merged = outcomes.filter(({ found }) => found.length > 0).length;
  const wanted = outcomes.filter(({ same }) => same.length > 0).length;
  const right = outcomes.filter(({ isRight }) => isRight).length;
  const errors = outcomes.filter(({ found, same, isRight }) => !isRight && found.length + same.length > 0);
  return { merged, wanted, right, precision: right / merged, recall: right / wanted, errors };
}
