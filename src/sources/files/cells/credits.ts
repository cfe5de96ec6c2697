import { parseArtist, parseArtists } from '../../../normalize/artist-names.js';
import { uniqueBy } from '../../../util/lists.js';
import { cellWords } from './text.js';
import { startsWithUrl } from './urls.js';

/** The columns that hold one credit: a whole one, or the parts of a name in the order that they are said. */
export type NameColumns = string[];

const BETWEEN_NAMES = / ?[,;&/] ?| (?:and|och|und|et|en|og) /;

/** The people and firms that a row names, each once. */
export function readCredits(
  cells: ReadonlyMap<string, string>,
  credits: NameColumns[],
): ReturnType<typeof parseArtists> {
  const artists = credits.flatMap((headers) =>
    readName(headers.flatMap((header) => cellWords(cells.get(header)) ?? []).filter(canBeName)),
  );
  return uniqueBy(artists, ({ name }) => name);
}

/** A registry number or a web address stays an attribute. */
const canBeName = (text: string): boolean =>
  /\p{L}/u.test(text) && (text.includes('<') || !startsWithUrl(text));

function readName(parts: string[]): ReturnType<typeof parseArtists> {
  const [given = '', surname = ''] = [parts[0], parts.at(-1)];
  if (parts.length < 2) return parseArtists(given);
  // Some rows have the whole name in the column of surnames as well.
  if (surname === given || surname.startsWith(`${given} `) || surname.endsWith(`, ${given}`))
    return parseArtists(surname);

  const [givenNames, surnames] = [given.split(BETWEEN_NAMES), surname.split(BETWEEN_NAMES)];
  if (givenNames.length === 1 || surnames.length === 1) return parseArtists(parts.join(' '));
  // "Ann, Tom" and "Lee and Roe" are two people only where the lists pair up.
  const names =
    parts.length === 2 && givenNames.length === surnames.length
      ? givenNames.map((name, index) => `${name} ${surnames[index] ?? ''}`)
      : [parts.join(' ')];
  return names.flatMap((name) => parseArtist(name) ?? []);
}
