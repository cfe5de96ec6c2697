import type { Kind } from '../../model/records.js';
import { isDefined } from '../../util/lists.js';
import { columnName, TERMS_START } from '../columns.js';
import { type Database, withoutNul } from '../database.js';
import {
  comparableTerm,
  type IndexedValues,
  NUMBER_FIELDS,
  type NumberField,
  TERM_FIELDS,
  type TermField,
} from '../fields.js';
import { BLOCK_SIZE, blockOf, kindOfKey, offsetOf } from '../keys.js';

const TERMS_KEPT = 20_000;

/** Undefined for an entity that is removed. */
type Values = Pick<IndexedValues, 'numbers' | 'terms'> | undefined;

/** Rewrites the blocks of columns that hold changed entities. It expects keys in ascending order. */
export class ColumnWriter {
  private block = -1;
  /** By offset in the block. */
  private readonly pending = new Map<number, Values>();
  private readonly termKeys = new Map<string, number>();
  private readonly useChanges = new Map<number, number>();

  constructor(
    private readonly database: Database,
    private readonly version: number,
  ) {}

  set(key: number, values: Values): void {
    if (blockOf(key) !== this.block) this.writeBlock();
    this.block = blockOf(key);
    this.pending.set(offsetOf(key), values);
  }

  finish(): void {
    this.writeBlock();
    for (const [term, change] of this.useChanges) {
      if (change !== 0) this.database.run('UPDATE terms SET uses = uses + ? WHERE key = ?', change, term);
      if (change < 0) this.database.run('DELETE FROM terms WHERE key = ? AND uses = 0', term);
    }
  }

  private writeBlock(): void {
    if (this.pending.size === 0) return;
    const kind = kindOfKey(this.block * BLOCK_SIZE);
    for (const field of NUMBER_FIELDS)
      this.rewrite(columnName(kind, field), (old) => this.numberBlock(field, old));
    for (const field of TERM_FIELDS)
      this.rewrite(columnName(kind, field), (old) => this.termBlock(kind, field, old));
    this.pending.clear();
  }

  private rewrite(name: string, update: (old: ArrayBuffer) => ArrayBuffer | undefined): void {
    const old =
      this.database.get<{ data: Uint8Array }>(
        'SELECT data FROM columns WHERE field = ? AND block = ?',
        name,
        this.block,
      )?.data ?? new Uint8Array();
    const data = new Uint8Array(update(new Uint8Array(old).buffer) ?? new ArrayBuffer(0));
    if (Buffer.compare(old, data) === 0) return;
    this.database.run(
      "INSERT OR REPLACE INTO columns VALUES (?, ?, ?, coalesce(?, x''))",
      name,
      this.block,
      this.version,
      data,
    );
  }

  private numberBlock(field: NumberField, old: ArrayBuffer): ArrayBuffer | undefined {
    if (
      old.byteLength === 0 &&
      ![...this.pending.values()].some((values) => values?.numbers[field] !== undefined)
    )
      return undefined;
    const numbers = old.byteLength > 0 ? new Float64Array(old) : new Float64Array(BLOCK_SIZE).fill(NaN);
    for (const [offset, values] of this.pending) numbers[offset] = values?.numbers[field] ?? NaN;
    return numbers.every(Number.isNaN) ? undefined : numbers.buffer;
  }

  private termBlock(kind: Kind, field: TermField, old: ArrayBuffer): ArrayBuffer | undefined {
    const before = new Int32Array(old);
    if (
      before.length === 0 &&
      ![...this.pending.values()].some((values) => values?.terms[field]?.some(isDefined))
    )
      return undefined;
    const starts = [TERMS_START];
    const terms: number[] = [];
    for (let offset = 0; offset < BLOCK_SIZE; offset++) {
      const isChanged = this.pending.has(offset);
      for (let at = before[offset] ?? 0; at < (before[offset + 1] ?? 0); at++) {
        if (isChanged) this.countUse(before[at] ?? 0, -1);
        else terms.push(before[at] ?? 0);
      }
      for (const value of isChanged ? distinct(field, this.pending.get(offset)?.terms[field]) : []) {
        const term = this.termKey(kind, field, value);
        this.countUse(term, 1);
        terms.push(term);
      }
      starts.push(TERMS_START + terms.length);
    }
    return terms.length > 0 ? Int32Array.from(starts.concat(terms)).buffer : undefined;
  }

  private countUse(term: number, change: number): void {
    this.useChanges.set(term, (this.useChanges.get(term) ?? 0) + change);
  }

  private termKey(kind: Kind, field: TermField, value: string): number {
    const name = columnName(kind, field);
    let key = this.termKeys.get(`${name} ${value}`);
    if (key !== undefined) return key;
    const term = [name, comparableTerm(field, value), withoutNul(value)];
    key =
      this.database.get<{ key: number }>(
        'SELECT key FROM terms WHERE field = ? AND comparable = ? AND value = ?',
        ...term,
      )?.key ??
      this.database.run('INSERT INTO terms (field, comparable, value, uses) VALUES (?, ?, ?, 0)', ...term);
    if (this.termKeys.size >= TERMS_KEPT) this.termKeys.clear();
    this.termKeys.set(`${name} ${value}`, key);
    return key;
  }
}

/** One spelling of each value, the lowest, so that a facet counts a work once. */
function distinct(field: TermField, values: readonly (string | undefined)[] = []): string[] {
  const given = values.filter(isDefined);
  if (given.length < 2) return given;
  const descending = given.sort().reverse();
  return [...new Map(descending.map((value) => [comparableTerm(field, value), value])).values()];
}
