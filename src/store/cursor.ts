import { createHash } from 'node:crypto';
import { z } from 'zod';
import { InputError } from '../model/errors.js';
import { parseJson } from '../util/json.js';
import { type SortKey, UNNAMED } from './sort-key.js';

const VERSION = 1;
const cursorSchema = z.tuple([z.literal(VERSION), z.string(), z.number(), z.string(), z.string()]);

/** A digest of a list's name, filter and order, which ties a cursor to the list that issued it. */
export function listDigest(list: unknown): string {
  return createHash('sha256').update(JSON.stringify(list, withSortedKeys)).digest('base64url').slice(0, 8);
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function encodeCursor(digest: string, key: SortKey): string {
  return Buffer.from(JSON.stringify([VERSION, digest, ...key])).toString('base64url');
}

export function decodeCursor(digest: string, cursor: string): SortKey {
  const parts = cursorSchema.safeParse(parseJson(Buffer.from(cursor, 'base64url').toString())).data;
  if (!parts) throw new InputError('after', 'is not a cursor; pass the endCursor of an earlier page');
  const [, issuedFor, rank, name, id] = parts;
  if (issuedFor !== digest) throw new InputError('after', 'is a cursor of another list, filter or order');
  // Cursors of the first release spell a missing name as U+FFFF.
  return [rank, name === '\uffff' ? UNNAMED : name, id];
}
