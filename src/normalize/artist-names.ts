import { type Credit, readBrackets } from './artist-names/credit.js';
import { isNobody } from './artist-names/nobody.js';
import { readList } from './artist-names/read-list.js';
import { splitAtDashes, splitOutsideBrackets } from './artist-names/separators.js';
import { fold } from './fold.js';
import { richTextFromHtml, textFromHtml } from './html.js';

interface CreditedName {
  name: string;
  role?: string;
}

// Longer text is kept as it is, which also bounds the work of the patterns that read names.
const LONGEST_LIST = 1000;

// A semicolon, or the end of a sentence before another credit: "Ann Lee. Base by Tom Roe".
const LIST_END = /;|(?<=\p{Ll}{4})\. (?=\p{Lu}\p{Ll}+ (?:\p{Ll}+ )?(?:by|av) )/gu;

/** The people and firms named in a free-text field, each once, in the order written. */
export function parseArtists(text: string | undefined): CreditedName[] {
  const credits = (richTextFromHtml(text)?.plain ?? '')
    .split('\n')
    .flatMap((line) => splitOutsideBrackets(line, LIST_END))
    .flatMap(({ text: list }) =>
      list.length > LONGEST_LIST ? [{ name: list.trim() }] : splitAtDashes(list.trim()).flatMap(readList),
    );

  const byName = new Map<string, CreditedName>();
  for (const artist of credits.flatMap((credit) => toArtist(credit) ?? [])) {
    const key = fold(artist.name);
    byName.set(key, { ...artist, ...byName.get(key) });
  }
  return [...byName.values()];
}

/** For a field that names exactly one person or firm: the name is never split or inverted. */
export function parseArtist(text: string): CreditedName | undefined {
  const name = textFromHtml(text) ?? '';
  return toArtist(name.length > LONGEST_LIST ? { name } : readBrackets(name));
}

function toArtist({ name, leading, trailing }: Credit): CreditedName | undefined {
  if (isNobody(name)) return undefined;
  const role = (trailing ?? leading)?.role;
  return role === undefined ? { name } : { name, role };
}
