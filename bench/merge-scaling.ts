// How merging time grows from 10,000 to 100,000 records, with some hundreds of them on one point.
import { Merger } from '../src/catalog/merge/merge.js';
import { runNow } from '../src/model/steps.js';
import { generateRecords } from './generate.js';

const rules = { precedence: ['north', 'south'], force: [], forbid: [] };

function medianTime(works) {
  const records = generateRecords(works);
  const runs = Array.from({ length: 5 }, () => {
    globalThis.gc?.();
    const start = performance.now();
    const { entities } = runNow(new Merger(rules).merge(records));
    return {
      ms: performance.now() - start,
      merged: works - entities.filter(({ kind }) => kind === 'art').length,
    };
  });
  const { ms, merged } = runs.sort((a, b) => a.ms - b.ms)[2];
  console.log(`${works} works: ${ms.toFixed(0)} ms, ${merged} merged away`);
  return ms;
}

const small = medianTime(10_000);
console.log(`Ratio: ${(medianTime(100_000) / small).toFixed(1)}`);
