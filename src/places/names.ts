import { gazetteerFile } from './gazetteer-files.js';

/**
 * A line for each folded name, sorted by bytes: the name, a tab, and its towns, one space apart. Each town is in base
 * 36: twice its number, plus one if this is its main name.
 */
const file = gazetteerFile('names.tsv', (bytes) => bytes);
const [TAB, NEWLINE, SPACE] = [9, 10, 32];

export interface NameMatch {
  town: number;
  /** The name that GeoNames lists the town under, as against a foreign or former one. */
  isMainName: boolean;
  isWholeName: boolean;
}

export function townsNamed(key: string): NameMatch[] {
  return matchesOf(key, `${key}\t`);
}

/** A town is listed once for each of its names that has this start. */
export function townsStartingWith(key: string): NameMatch[] {
  return matchesOf(key, key);
}

/** The folded names that pass a test. It reads every name, which is too slow for a request. */
export function namesWhere(test: (key: string) => boolean): string[] {
  const names: string[] = [];
  for (const [key] of file()
    .toString()
    .matchAll(/^[^\t]+/gm))
    if (test(key)) names.push(key);
  return names;
}

function matchesOf(key: string, lineStart: string): NameMatch[] {
  const bytes = file();
  const prefix = Buffer.from(lineStart);
  const start = firstLineFrom(prefix);
  // UTF-8 never uses the byte 255, so it sorts after whatever follows the prefix.
  const end = firstLineFrom(Buffer.concat([prefix, Buffer.of(255)]));
  const matches: NameMatch[] = [];
  // Only the first line can be the key itself.
  let isWholeName = bytes[start + Buffer.byteLength(key)] === TAB;
  let entry = 0;
  for (let at = bytes.indexOf(TAB, start) + 1; at > 0 && at < end; at++) {
    const byte = bytes[at] ?? NEWLINE;
    if (byte !== SPACE && byte !== NEWLINE) {
      entry = entry * 36 + digitOf(byte);
      continue;
    }
    matches.push({ town: entry >> 1, isMainName: entry % 2 === 1, isWholeName });
    entry = 0;
    if (byte === SPACE) continue;
    isWholeName = false;
    while (at < end && bytes[at] !== TAB) at++;
  }
  return matches;
}

/** "0" is byte 48, and "a", which stands for ten, is byte 97. */
function digitOf(byte: number): number {
  return byte < 97 ? byte - 48 : byte - 87;
}

/** The offset of the first line that does not sort before `target`, by binary search. */
function firstLineFrom(target: Buffer): number {
  const bytes = file();
  let [low, high] = [0, bytes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const start = middle === 0 ? 0 : bytes.lastIndexOf(NEWLINE, middle - 1) + 1;
    const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    if (target.compare(bytes, start, end) > 0) low = end;
    else high = start;
  }
  return low;
}
