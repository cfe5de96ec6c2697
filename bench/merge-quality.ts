import { hasSharedData, sharedDataFolder } from '../tests/support/shared-data.js';
import { scoreAgainstLabels } from './match-labels.js';
import { loadPhiladelphia } from './philadelphia.js';

if (!hasSharedData) {
  console.error(`No test data in ${sharedDataFolder}. Set PLINTH_TEST_DATA to the folder that holds it.`);
  process.exit(1);
}

const { merged, wanted, right, precision, recall, misses } = await scoreAgainstLabels(
  await loadPhiladelphia(),
);
console.log(`Precision ${precision.toFixed(3)} (${right} of ${merged} merges are right)`);
console.log(`Recall    ${recall.toFixed(3)} (${right} of ${wanted} labelled pairs are merged)`);
for (const { row, title, expected = 'no merge', found = 'no merge' } of misses) {
  console.log(`Row ${row}, ${title}: expected ${expected}, got ${found}`);
}
