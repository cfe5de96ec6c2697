import { inAnyLanguage } from './languages.js';
import type { Entry, Lexicon } from './lexicon.js';
import { FORMS, MATERIALS } from './lexicons.js';

const LONGEST_WORD = 40;
const SHORTEST_PART = 3;
// Shorter words turn up inside others by chance, so they need a known word beside them: "trä" is in "extra".
const SHORTEST_FREE_HEAD = 4;
const SHORTEST_FREE_MODIFIER = 5;
const SHORTEST_PLURAL = 7;

const PARTS = inAnyLanguage(({ compoundParts }) => compoundParts);
const LOOK_ENDINGS = [
  ...inAnyLanguage(({ hasCompounds, lookSuffixes }) => (hasCompounds ? lookSuffixes : '')),
];

/** The kinds that a compound's parts name. "Fontänskulptur" is both a fountain and a sculpture. */
export function kindsInCompound<Kind extends string>(word: string, lexicon: Lexicon<Kind>): Kind[] {
  if (word.length > LONGEST_WORD) return [];
  const head = headOf(word, lexicon);
  const headKinds = head?.entry.kind ? [head.entry.kind] : [];
  // "Bronsfärgad" is only the colour of bronze.
  if (LOOK_ENDINGS.some((ending) => word.endsWith(ending))) return headKinds;
  const modifier = modifierOf(word, head?.start ?? word.length - 1, lexicon)?.kind;
  return modifier ? [...headKinds, modifier] : headKinds;
}

/** The longest known ending of a compound, which says what the thing is. */
export function headOf<Kind extends string>(
  word: string,
  lexicon: Lexicon<Kind>,
): { entry: Entry<Kind>; start: number } | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  for (let start = SHORTEST_PART; start <= word.length - SHORTEST_PART; start++) {
    const head = word.slice(start);
    const entry = partOf(head, lexicon);
    if (entry && (head.length >= SHORTEST_FREE_HEAD || isKnown(word.slice(0, start))))
      return { entry, start };
  }
  return undefined;
}

/** The longest known beginning, of at most `longest` letters. */
function modifierOf<Kind extends string>(
  word: string,
  longest: number,
  lexicon: Lexicon<Kind>,
): Entry<Kind> | undefined {
  for (let end = longest; end >= SHORTEST_PART; end--) {
    const entry = partOf(word.slice(0, end), lexicon);
    if (!entry) continue;
    // A misleading word may fill nearly all of it, as in "monumentale".
    if (!entry.kind) return entry;
    const rest = word.slice(end);
    if (rest.length >= SHORTEST_PART && (end >= SHORTEST_FREE_MODIFIER || isKnown(rest))) return entry;
  }
  return undefined;
}

function partOf<Kind extends string>(part: string, lexicon: Lexicon<Kind>): Entry<Kind> | undefined {
  const entry = lexicon.get(part);
  if (!entry || !(entry.isListed || part.length >= SHORTEST_PLURAL)) return undefined;
  return !entry.kind || entry.languages.some(({ hasCompounds }) => hasCompounds) ? entry : undefined;
}

/** Parts are often joined by an s, and the last may be a plural. */
function isKnown(part: string): boolean {
  return [
    part,
    part.replace(/^s|s$/, ''),
    part.replace(/(?:[aeo]r|e?n|e)$/, ''),
    part.replace(/or$/, 'a'),
  ].some((stem) => PARTS.has(stem) || (FORMS.get(stem) ?? MATERIALS.get(stem))?.kind !== undefined);
}
