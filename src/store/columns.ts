import { splitAtAntimeridian } from '../model/geometry.js';
import type { Kind } from '../model/records.js';
import type { BoundingBox } from '../model/values.js';
import type { Database } from './database.js';
import type { NumberField, TermField } from './fields.js';
import { BLOCK_SIZE, blockIndexOf, blockOf, concatKeys, keyRange, type Keys, offsetOf } from './keys.js';

// SQL takes 100 ms and more to count or filter a million rows, and a loop over typed arrays takes 3. So each field
// is also stored as a column, in blocks of 1024 keys, and a publish rewrites only the blocks that it touches.
//
// A number block is 1024 doubles, with NaN for no value. A term block is 32-bit integers: 1025 positions, each of
// which is where one entity's term keys start, and then those keys. A block with no values is empty.
//
// Each test has a loop of its own, by index: a callback or an iterator would make it three times as slow. The
// commonest write each key and then count it or not, since the processor cannot predict a branch on the data.

export const TERMS_START = BLOCK_SIZE + 1;

const NO_TERMS = new Int32Array(TERMS_START);

export const columnName = (kind: Kind, field: NumberField | TermField): string => `${kind}.${field}`;

/** A blob that is only part of its buffer is copied, since a typed array must start at a multiple of its element's size. */
function bufferOf(blob: Uint8Array): ArrayBuffer {
  const { buffer } = blob;
  return buffer instanceof ArrayBuffer && buffer.byteLength === blob.length
    ? buffer
    : new Uint8Array(blob).buffer;
}

class NumberColumn {
  readonly blocks: (Float64Array | undefined)[] = [];

  /** NaN for no value, which fails every comparison. */
  at(key: number): number {
    return this.blocks[blockIndexOf(key)]?.[offsetOf(key)] ?? NaN;
  }

  between(keys: Keys, from: number, to: number): Keys {
    const kept = new Int32Array(keys.length);
    let count = 0;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] ?? 0;
      const value = this.at(key);
      kept[count] = key;
      count += Number(value >= from) & Number(value <= to);
    }
    return kept.subarray(0, count);
  }

  /** The keys whose value has just the bits of `wanted` among those of `asked`. */
  withBits(keys: Keys, asked: number, wanted: number): Keys {
    const kept = new Int32Array(keys.length);
    let count = 0;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] ?? 0;
      if ((this.at(key) & asked) === wanted) kept[count++] = key;
    }
    return kept.subarray(0, count);
  }

  load(index: number, data: ArrayBuffer): void {
    this.blocks[index] = data.byteLength > 0 ? new Float64Array(data) : undefined;
  }
}

class TermColumn {
  private readonly blocks: (Int32Array | undefined)[] = [];

  /** The keys of one entity's terms. */
  at(key: number): number[] {
    const block = this.blocks[blockIndexOf(key)];
    return block ? [...block.subarray(block[offsetOf(key)], block[offsetOf(key) + 1])] : [];
  }

  /** The keys that have one of the terms. */
  withAny(keys: Keys, terms: readonly number[]): Keys {
    const isWanted = new Uint8Array(terms.reduce((highest, term) => Math.max(highest, term), 0) + 1);
    for (const term of terms) isWanted[term] = 1;
    const kept = new Int32Array(keys.length);
    let count = 0;
    const highest = isWanted.length - 1;
    for (let index = 0; index < keys.length;) {
      const blockIndex = blockIndexOf(keys[index] ?? 0);
      const block = this.blocks[blockIndex] ?? NO_TERMS;
      for (; index < keys.length; index++) {
        const key = keys[index] ?? 0;
        if (blockIndexOf(key) !== blockIndex) break;
        const end = block[offsetOf(key) + 1] ?? 0;
        let matches = 0;
        for (let at = block[offsetOf(key)] ?? 0; at < end; at++) {
          const term = block[at] ?? 0;
          // Term 0 does not exist, and stands for those above the highest that is wanted.
          matches |= isWanted[term * Number(term <= highest)] ?? 0;
        }
        kept[count] = key;
        count += matches;
      }
    }
    return kept.subarray(0, count);
  }

  /** How many of the entities have each term. */
  count(keys: Keys, highestTerm: number): [term: number, count: number][] {
    const counts = new Int32Array(highestTerm + 1);
    const seen: number[] = [];
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] ?? 0;
      const block = this.blocks[blockIndexOf(key)];
      if (!block) continue;
      const end = block[offsetOf(key) + 1] ?? 0;
      for (let at = block[offsetOf(key)] ?? 0; at < end; at++) {
        const term = block[at] ?? 0;
        if ((counts[term] = (counts[term] ?? 0) + 1) === 1) seen.push(term);
      }
    }
    return seen.map((term) => [term, counts[term] ?? 0]);
  }

  load(index: number, data: ArrayBuffer): void {
    this.blocks[index] = data.byteLength > 0 ? new Int32Array(data) : undefined;
  }
}

/** The keys of a block that have a point, and the box around those points. */
export interface LocatedBlock extends BoundingBox {
  keys: Keys;
}

/** The columns of one kind, each loaded when it is first read and brought up to date block by block. */
export class Columns {
  /** The publish that the connection reads. */
  version = 0;
  private readonly numberColumns = new Map<NumberField, NumberColumn>();
  private readonly termColumns = new Map<TermField, TermColumn>();
  private readonly loadedVersions = new Map<string, number>();
  private readonly keysByBlock = new Map<number, Keys>();
  private readonly locatedBlocks = new Map<number, LocatedBlock>();
  /** The blocks whose points have changed since `locatedBlocks` was brought up to date. */
  private readonly movedBlocks = new Set<number>();
  private cachedLocatedKeys: Keys | undefined;
  private cachedKeys: Keys | undefined;
  private cachedLocated: LocatedBlock[] | undefined;

  constructor(
    private readonly database: Database,
    private readonly kind: Kind,
  ) {}

  numbers(field: NumberField): NumberColumn {
    const column = this.numberColumns.get(field) ?? new NumberColumn();
    this.numberColumns.set(field, column);
    for (const index of this.update(field, column)) {
      if (field === 'namePrefix') this.indexKeys(index, column);
      if (field === 'latitude' || field === 'longitude') this.movedBlocks.add(index);
    }
    return column;
  }

  terms(field: TermField): TermColumn {
    const column = this.termColumns.get(field) ?? new TermColumn();
    this.termColumns.set(field, column);
    this.update(field, column);
    return column;
  }

  allKeys(): Keys {
    this.numbers('namePrefix');
    return (this.cachedKeys ??= concatKeys(inBlockOrder(this.keysByBlock)));
  }

  /** The blocks that may have points in a box, in key order. */
  blocksOverlapping(box: BoundingBox): LocatedBlock[] {
    const [latitudes, longitudes] = [this.numbers('latitude'), this.numbers('longitude')];
    for (const index of this.movedBlocks) this.indexPoints(index, latitudes, longitudes);
    this.movedBlocks.clear();
    const sides = splitAtAntimeridian(box);
    return (this.cachedLocated ??= inBlockOrder(this.locatedBlocks)).filter(
      ({ south, west, north, east }) =>
        south <= box.north &&
        north >= box.south &&
        sides.some((side) => west <= side.east && east >= side.west),
    );
  }

  /** Concatenates keys of located blocks. The list of them all is cached, as a map of the world asks for it often. */
  join(parts: Keys[]): Keys {
    const all = this.cachedLocated ?? [];
    if (parts.length !== all.length || parts.some((keys, index) => keys !== all[index]?.keys))
      return concatKeys(parts);
    return (this.cachedLocatedKeys ??= concatKeys(parts));
  }

  /** Loads the blocks that were written since the last time, and returns their indexes. */
  private update(field: NumberField | TermField, column: NumberColumn | TermColumn): number[] {
    const loaded = this.loadedVersions.get(field) ?? 0;
    if (loaded === this.version) return [];
    const changed = this.database.all<{ block: number; data: Uint8Array }>(
      'SELECT block, data FROM columns WHERE field = ? AND version > ?',
      columnName(this.kind, field),
      loaded,
    );
    this.loadedVersions.set(field, this.version);
    return changed.map(({ block, data }) => {
      const index = block - blockOf(keyRange(this.kind).first);
      column.load(index, bufferOf(data));
      return index;
    });
  }

  private keysWithValue(index: number, column: NumberColumn): Keys {
    const first = keyRange(this.kind).first + index * BLOCK_SIZE;
    const keys = new Int32Array(BLOCK_SIZE);
    let count = 0;
    for (let key = first; key < first + BLOCK_SIZE; key++)
      if (!Number.isNaN(column.at(key))) keys[count++] = key;
    return keys.subarray(0, count);
  }

  private indexKeys(index: number, prefixes: NumberColumn): void {
    if (prefixes.blocks[index]) this.keysByBlock.set(index, this.keysWithValue(index, prefixes));
    else this.keysByBlock.delete(index);
    this.cachedKeys = undefined;
  }

  private indexPoints(index: number, latitudes: NumberColumn, longitudes: NumberColumn): void {
    const keys = this.keysWithValue(index, latitudes);
    if (keys.length > 0)
      this.locatedBlocks.set(index, { keys, ...extentOfKeys(keys, latitudes, longitudes) });
    else this.locatedBlocks.delete(index);
    this.cachedLocated = undefined;
    this.cachedLocatedKeys = undefined;
  }
}

/** The lowest and highest coordinates. `south` is above `north` if none of the keys has a point. */
export function extentOfKeys(keys: Keys, latitudes: NumberColumn, longitudes: NumberColumn): BoundingBox {
  const box = { south: Infinity, west: Infinity, north: -Infinity, east: -Infinity };
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] ?? 0;
    const latitude = latitudes.at(key);
    const longitude = longitudes.at(key);
    if (latitude < box.south) box.south = latitude;
    if (latitude > box.north) box.north = latitude;
    if (longitude < box.west) box.west = longitude;
    if (longitude > box.east) box.east = longitude;
  }
  return box;
}

function inBlockOrder<T>(blocks: ReadonlyMap<number, T>): T[] {
  return [...blocks].sort(([a], [b]) => a - b).map(([, block]) => block);
}
