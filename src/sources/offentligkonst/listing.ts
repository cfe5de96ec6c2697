import { z } from 'zod';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { Progress } from '../source.js';
import type { FetchPage, Table } from './client.js';
import { rowKey } from './ids.js';
import { rowIdSchema } from './wire.js';

/** The most that the upstream allows. */
const PAGE_SIZE = 500;

export interface Listing<Row> {
  /** In id order, whatever order they came in. */
  rows: Row[];
  unreadable: { rowId?: string; reason: string }[];
  failedPages: string[];
  calls: number;
}

interface Request<Row> {
  table: Table;
  schema: z.ZodType<Row>;
  maxCalls: number;
  onProgress?: Progress;
}

export async function listAll<Row extends { id: string }>(
  fetchPage: FetchPage,
  { table, schema, maxCalls, onProgress }: Request<Row>,
): Promise<Listing<Row>> {
  // Pages have no guaranteed order, so a row can come twice while another never comes.
  const entries = new Map<string | number, unknown>();
  let offset: number | undefined = 0;
  let total = 0;
  let calls = 0;
  while (offset !== undefined && calls < maxCalls) {
    const page = await fetchPage(table, offset, PAGE_SIZE);
    calls++;
    if (page.next !== undefined && page.next <= offset) {
      throw new UpstreamError(`the list of ${table} does not advance past row ${offset}`);
    }
    const before = entries.size;
    for (const [index, entry] of page.entries.entries()) {
      const rowId = idOf(entry);
      entries.set(rowId === undefined ? offset + index : rowKey(rowId), entry);
    }
    // A row deleted between two calls lowers the total and shifts another row out of sight.
    total = Math.max(total, page.total);
    onProgress?.(Math.min(entries.size, total), total);
    offset = entries.size > before ? page.next : undefined;
  }

  const cause = offset === undefined ? '' : ` in the ${calls} calls allowed`;
  const failedPages =
    entries.size < total ? [`only ${entries.size} of ${total} ${table} arrived${cause}`] : [];
  return { ...readRows([...entries.values()], table, schema), failedPages, calls };
}

function readRows<Row extends { id: string }>(
  entries: unknown[],
  table: Table,
  schema: z.ZodType<Row>,
): Pick<Listing<Row>, 'rows' | 'unreadable'> {
  const entrySchema = z.object({ hit: schema });
  const rows: Row[] = [];
  const unreadable: Listing<Row>['unreadable'] = [];
  for (const entry of entries) {
    const { data, error } = entrySchema.safeParse(entry);
    if (data) {
      rows.push(data.hit);
    } else {
      const columns = new Set(error.issues.map(({ path }) => String(path[1] ?? 'hit')));
      unreadable.push({ rowId: idOf(entry), reason: `missing or unreadable: ${[...columns].join(', ')}` });
    }
  }
  if (unreadable.length > rows.length) {
    throw new UpstreamError(`most ${table} have an unexpected shape (${unreadable[0]?.reason ?? ''})`);
  }
  return { rows: rows.sort((first, second) => (first.id < second.id ? -1 : 1)), unreadable };
}

function idOf(entry: unknown): string | undefined {
  return rowIdSchema.safeParse(entry).data?.hit.id;
}
