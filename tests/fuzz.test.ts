import { sentence, shapes, stretch } from '../bench/fuzz/inputs.js';
import { feed, TARGETS } from '../bench/fuzz/targets.js';
import { seeded } from '../bench/random.js';
import { holdsRepair, parseWithRepair } from '../src/sources/philart/repair-json.js';

describe.each(Object.entries(TARGETS))('the parser of %s', (_name, target) => {
  it('reads or refuses nested and repetitive input, without a crash', () => {
    const random = seeded(1);
    const inputs = [
      ...Array.from({ length: 100 }, () => sentence(target.grammar, random)),
      ...shapes(target.grammar, random, 10).map((shape) => stretch(shape, 240)),
    ];
    for (const input of inputs) expect(() => feed(target, input)).not.toThrow();
  });
});

it('finds a repair in JSON that nests deeper than the call stack', () => {
  const { value, repaired } = parseWithRepair(`${'['.repeat(50_000)}{"a":"\t"}${']'.repeat(50_000)}`);
  expect(holdsRepair(value, repaired)).toBe(true);
});
