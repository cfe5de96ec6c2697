import { loadRealWorks } from '../../bench/real-works.js';
import { kindsOf } from '../../src/normalize/kinds.js';
import { materialKindsOf } from '../../src/normalize/material-kinds.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

describeWithSharedData('the real works', () => {
  let works;
  beforeAll(async () => {
    works = (await loadRealWorks()).map(({ source, record, categories }) => ({
      source,
      record,
      kinds: kindsOf([record], categories),
      materials: materialKindsOf([record]),
    }));
  }, 120_000);

  it('get a kind for 95% of stated forms and of stated materials', () => {
    const share = (some, field) => some.filter((one) => one[field].length > 0).length / some.length;
    expect(
      share(
        works.filter(({ record }) => record.form),
        'kinds',
      ),
    ).toBeGreaterThan(0.95);
    expect(
      share(
        works.filter(({ record }) => record.materials.length > 0),
        'materials',
      ),
    ).toBeGreaterThan(0.95);
  });

  it.each([
    ['philart', 'SCULPTURE', 700],
    ['philart', 'FOUNTAIN', 65],
    ['offentligkonst', 'SCULPTURE', 1200],
    ['offentligkonst', 'FOUNTAIN', 150],
    ['offentligkonst', 'BRONZE', 1200],
  ])('of %s include %s at least %i times', (id, kind, least) => {
    const found = works.filter(
      ({ source, kinds, materials }) => source === id && [...kinds, ...materials].includes(kind),
    );
    expect(found.length).toBeGreaterThanOrEqual(least);
  });
});
