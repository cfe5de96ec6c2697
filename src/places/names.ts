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
}

export function townsNamed(key: string): NameMatch[] {
  return entriesStartingWith(`${key}\t`).map((entry) => ({ town: entry >> 1, isMainName: entry % 2 === 1 }));
}

/** The numbers of the towns that have a name with this start, in ascending order. */
export function townsStartingWith(key: string): number[] {
  const sorted = Int32Array.from(entriesStartingWith(key)).sort();
  const towns: number[] = [];
  for (const entry of sorted) if (towns.at(-1) !== entry >> 1) towns.push(entry >> 1);
  return towns;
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

function entriesStartingWith(text: string): number[] {
  const bytes = file();
  const prefix = Buffer.from(text);
  // UTF-8 never uses the byte 255, so it sorts after whatever follows the prefix.
  const end = firstLineFrom(Buffer.concat([prefix, Buffer.of(255)]));
  const entries: number[] = [];
  let isInName = true;
  let entry = 0;
  for (let at = firstLineFrom(prefix); at < end; at++) {
    const byte = bytes[at] ?? NEWLINE;
    if (isInName) isInName = byte !== TAB;
    else if (byte === SPACE || byte === NEWLINE) {
      entries.push(entry);
      entry = 0;
      isInName = byte === NEWLINE;
    } else entry = entry * 36 + digitOf(byte);
  }
  return entries;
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
