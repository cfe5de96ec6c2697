import fc from 'fast-check';
import { withinEdits } from '../../src/normalize/edit-distance.js';

function distanceByTable(a, b) {
  const table = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_, j) => i + j),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? table[i - 2][j - 2] + 1 : Infinity;
      const replace = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      table[i][j] = Math.min(table[i - 1][j] + 1, table[i][j - 1] + 1, replace, swap);
    }
  }
  return table[a.length][b.length];
}

describe('withinEdits', () => {
  it.each(['calders', 'caldr', 'colder', 'cadler'])('counts one edit from "calder" to %j', (word) => {
    expect([withinEdits('calder', word, 0), withinEdits('calder', word, 1)]).toEqual([false, true]);
  });

  it('agrees with the full table of distances', () => {
    const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 6 });
    fc.assert(
      fc.property(
        word,
        word,
        fc.nat(3),
        (a, b, limit) => withinEdits(a, b, limit) === distanceByTable(a, b) <= limit,
      ),
    );
  });
});
