import { hasSharedData, sharedDataFolder } from '../tests/support/shared-data.js';
import { LABELLED_PAIRS, scoreAgainstLabels } from './match-labels.js';

if (!hasSharedData) {
  console.error(`No test data in ${sharedDataFolder}. Set PLINTH_TEST_DATA to the folder that holds it.`);
  process.exit(1);
}

for (const [name, load] of Object.entries(LABELLED_PAIRS)) {
  const pair = await load();
  const { merged, wanted, right, precision, recall, errors } = await scoreAgainstLabels(pair);
  const titleOf = (id) => `"${pair.second.find((record) => record.id === id)?.title}"`;
  console.log(name);
  console.log(`  Precision ${precision.toFixed(3)} (${right} of ${merged} merges are right)`);
  console.log(`  Recall    ${recall.toFixed(3)} (${right} of ${wanted} labelled pairs are merged)`);
  for (const { work, same, found } of errors) {
    const error =
      found.length > 0 ? `wrongly merged with ${titleOf(found[0])}` : `missed ${titleOf(same[0])}`;
    console.log(`  "${work.title}": ${error}`);
  }
}
