import { recordsOf } from '../src/model/entity.js';
import { openIndex } from '../tests/support/index.js';
import { readSharedJson } from '../tests/support/shared-data.js';

/** Merges the records, and compares what became of each labelled row of the list with its label. */
export async function scoreAgainstLabels(records) {
  const index = await openIndex(['philart', 'wikipedia']).fill(records);
  const rows = records.filter(({ id }) => id.startsWith('wikipedia:art:'));
  const outcomes = readSharedJson('cases/philadelphia-matches.json').pairs.map((label) => ({
    ...label,
    expected: label.relation === 'same' ? `philart:art:${label.philart}` : undefined,
    found: recordsOf(index.get(rows[label.row].id)).find(({ id }) => id.startsWith('philart:'))?.id,
  }));
  await index.close();
  const merged = outcomes.filter(({ found }) => found).length;
  const wanted = outcomes.filter(({ expected }) => expected).length;
  const right = outcomes.filter(({ found, expected }) => found && found === expected).length;
  const misses = outcomes.filter(({ found, expected }) => found !== expected);
  return { merged, wanted, right, precision: right / merged, recall: right / wanted, misses };
}
