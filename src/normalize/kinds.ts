import { ARTWORK_KINDS, type ArtworkKind } from '../model/kinds.js';
import type { ArtworkRecord } from '../model/records.js';
import { foldedWords } from './fold.js';

/** The most specific first. A word also counts at the end of a compound, as in "bronsrelief", unless it starts with ^. */
const KIND_WORDS = {
  STOLPERSTEIN: 'stolperstein snubbelsten',
  WAR_MEMORIAL: 'warmemorial kriegerdenkmal',
  PLAQUE: 'plaque plakett minnestavla gedenktafel',
  BUST: '^bust byst buste',
  STATUE: 'statue staty standbild',
  RELIEF: 'relief',
  FOUNTAIN: 'fountain fontan brunnen',
  MOSAIC: 'mosaic mosaik',
  GRAFFITI: 'graffiti',
  STAINED_GLASS: 'stainedglass glasmalning glasmalerei',
  MURAL: 'mural muralmalning vaggmalning wandbild wandmalerei fresco fresk',
  PAINTING: 'painting malning gemalde',
  INSTALLATION: 'installation',
  SCULPTURE: 'sculpture skulptur skulpturgrupp',
  ARCHITECTURAL: 'architecture architectural',
  MEMORIAL: 'memorial monument minnesmarke minnessten denkmal gedenkstein',
};

const isKind = (name: string): name is ArtworkKind => name in KIND_WORDS;
const PATTERNS = Object.keys(KIND_WORDS)
  .filter(isKind)
  .map((kind) => ({ kind, pattern: new RegExp(`(?:${KIND_WORDS[kind].replaceAll(' ', '|')})(?:s|er)?$`) }));

/** What a work is, by its records and the names of its categories: the most specific first, then the broader ones. */
export function kindsOf(records: readonly ArtworkRecord[], categories: readonly string[]): ArtworkKind[] {
  const kinds = [...records.map(({ form }) => form), ...categories].flatMap((text) => kindOfForm(text) ?? []);
  return [...new Set([...kinds, ...kinds.flatMap((kind) => ARTWORK_KINDS[kind] ?? [])])];
}

/** What a source's English, Swedish or German word for a form means. */
export function kindOfForm(form: string | undefined): ArtworkKind | undefined {
  const words = foldedWords(form ?? '');
  // Pairs are joined for the kinds that take two words, such as "war memorial".
  const candidates = words.flatMap((word, index) => [word, (words[index - 1] ?? '') + word]);
  return PATTERNS.find(({ pattern }) => candidates.some((candidate) => pattern.test(candidate)))?.kind;
}
