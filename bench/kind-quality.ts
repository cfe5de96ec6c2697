// How many of the real works get a kind and a material. `--misses` lists the commonest words that get none, and
// `--sample <seed>` prints 200 random works with what they got, for labelling.
import { parseArgs } from 'node:util';
import { kindsOf } from '../src/normalize/kinds.js';
import { materialKindsOf } from '../src/normalize/material-kinds.js';
import { hasSharedData, sharedDataFolder } from '../tests/support/shared-data.js';
import { seeded } from './random.js';
import { loadRealWorks } from './real-works.js';

const SAMPLE_SIZE = 200;

if (!hasSharedData) {
  console.error(`No test data in ${sharedDataFolder}. Set PLINTH_TEST_DATA to the folder that holds it.`);
  process.exit(1);
}
const { values } = parseArgs({ options: { misses: { type: 'boolean' }, sample: { type: 'string' } } });

const works = (await loadRealWorks()).map((work) => ({
  ...work,
  kinds: kindsOf([work.record], work.categories),
  materialKinds: materialKindsOf([work.record]),
}));
const withForm = (some) => some.filter(({ record }) => record.form);
const withMaterial = (some) => some.filter(({ record }) => record.materials.length > 0);

function groupBy(some, keyOf) {
  const groups = new Map();
  for (const work of some) {
    if (!groups.has(keyOf(work))) groups.set(keyOf(work), []);
    groups.get(keyOf(work)).push(work);
  }
  return groups;
}

function share(some, field) {
  const found = some.filter((work) => work[field].length > 0).length;
  return some.length === 0 ? '' : `${((100 * found) / some.length).toFixed(1)}% of ${some.length}`;
}

function printCoverage() {
  const groups = [...groupBy(works, ({ source }) => source), ['all', works]];
  const rows = groups.map(([source, some]) => [
    source,
    {
      'form stated: has a kind': share(withForm(some), 'kinds'),
      'material stated: has a material': share(withMaterial(some), 'materialKinds'),
      'any work: has a kind': share(some, 'kinds'),
    },
  ]);
  console.table(Object.fromEntries(rows));
}

function printMisses(some, field, textOf) {
  const missed = some.filter((work) => work[field].length === 0);
  const groups = [...groupBy(missed, ({ record }) => textOf(record))];
  console.log(`\nNo ${field}:`);
  for (const [text, { length }] of groups.sort((a, b) => b[1].length - a[1].length).slice(0, 100))
    console.log(`${length}\t${text}`);
}

function printSample(seed) {
  const random = seeded(seed);
  const left = works.filter(({ kinds, materialKinds }) => kinds.length + materialKinds.length > 0);
  for (let number = 1; number <= SAMPLE_SIZE; number++) {
    const [{ source, record, kinds, materialKinds }] = left.splice(random.below(left.length), 1);
    const evidence = record.attributes
      .filter(({ name }) => /^(?:content|architecture|historic|amenity)$/.test(name))
      .map(({ value }) => value);
    const cells = [
      record.title,
      [record.form ?? [], ...evidence].flat(),
      record.materials,
      kinds,
      materialKinds,
    ];
    console.log([number, source, ...cells].join(' | '));
  }
}

if (values.sample) printSample(Number(values.sample));
else printCoverage();
if (values.misses) {
  printMisses(withForm(works), 'kinds', ({ form }) => form);
  printMisses(withMaterial(works), 'materialKinds', ({ materials }) => materials.join('; '));
}
