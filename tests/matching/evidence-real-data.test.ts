import { scoreAgainstLabels } from '../../bench/match-labels.js';
import { loadPhiladelphia } from '../../bench/philadelphia.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

describeWithSharedData("merging philart with Wikipedia's list", () => {
  it('reaches precision 0.99 and recall 0.92 on the labelled rows', async () => {
    const { precision, recall } = await scoreAgainstLabels(await loadPhiladelphia());
    expect(precision).toBeGreaterThanOrEqual(0.99);
    expect(recall).toBeGreaterThanOrEqual(0.92);
  }, 120_000);
});
