import { ODD_CHARACTERS, SERIAL } from './grammars.js';

/** Nested text, mostly well formed, with now and then an odd character or half of a pair. */
export function sentence(grammar, random, depth = 0) {
  const { next, below, pick } = random;
  const part = () => {
    const roll = next();
    if (roll < 0.04) return pick(ODD_CHARACTERS);
    if (roll < 0.08) return pick(pick(grammar.pairs));
    if (roll < 0.6 || depth > 3) return pick(grammar.words) + pick(['', ' ']);
    const [open, close] = pick(grammar.pairs);
    return open + sentence(grammar, random, depth + 1) + close;
  };
  return Array.from({ length: 1 + below(5) }, part).join('');
}

/** Shapes of repetitive input: each word, each pair nested, unclosed and in a row, and `extra` random ones. */
export function shapes({ words, pairs, hard = [] }, { pick }, extra) {
  const tokens = [...words, ...pairs.flat()];
  const mixed = () => {
    const [before, after] = pick(pairs);
    return { before, unit: pick(tokens) + pick(['', ...tokens]), after: pick(['', after]) };
  };
  return [
    ...hard,
    ...tokens.map((unit) => ({ unit })),
    ...pairs.flatMap(([open, close]) => [
      { unit: open, middle: '1', closer: close },
      { unit: `${open}a${close}` },
      { before: open, unit: ' ', after: 'a' },
    ]),
    ...Array.from({ length: extra }, mixed),
  ];
}

export function stretch({ before = '', unit, middle = '', closer = '', after = '' }, length) {
  const count = Math.max(0, Math.floor((length - (before + middle + after).length) / (unit + closer).length));
  let serial = 0;
  const units = unit
    .repeat(count)
    .replaceAll(SERIAL, () => (serial++).toString(36).padStart(SERIAL.length, '0'));
  return before + units + middle + closer.repeat(count) + after;
}
