import { messageOf } from '../../../model/errors.js';
import { digest } from '../../../util/digest.js';
import type { Progress } from '../../source.js';
import type { Content } from '../bytes.js';
import type { Page } from './portal.js';

export interface CollectOptions {
  /** For all pages together. */
  maxBytes: number;
  maxPages: number;
  onProgress?: Progress;
}

/** Gathers a portal's pages, and says so if they may not be all. A failure before the first row is thrown. */
export async function collectPages(source: AsyncIterable<Page>, options: CollectOptions): Promise<Content> {
  const { maxBytes, maxPages, onProgress } = options;
  const pages: Buffer[] = [];
  const seen = new Set<string>();
  let empty: Buffer | undefined;
  let size = 0;
  let count = 0;
  let total: number | undefined;
  const partial = (reason: string): Content => ({
    pages,
    incomplete: `only ${count}${total !== undefined && total > count ? ` of ${total}` : ''} rows were read: ${reason}`,
  });

  try {
    for await (const { bytes, rows, hasIds, total: stated } of source) {
      if (!rows) return { pages: [bytes] };
      // A row that is deleted between two calls lowers the total, and shifts another row out of every page.
      if (stated !== undefined) total = Math.max(total ?? 0, stated);
      if (rows.length === 0) {
        empty ??= bytes;
        continue;
      }
      // Rows are compared instead of bytes, since a reply may hold the time. Rows without ids may rightly be equal.
      const keys = (hasIds ? rows : [rows]).map((part) => digest(JSON.stringify(part)));
      if (keys.some((key) => seen.has(key))) return partial(`page ${pages.length + 1} repeats earlier rows`);
      if (pages.length === maxPages) return partial(`there are more than ${maxPages} pages`);
      size += bytes.length;
      if (size > maxBytes) return partial(`the pages are larger than the limit of ${maxBytes / 2 ** 20} MB`);

      for (const key of keys) seen.add(key);
      pages.push(bytes);
      count += rows.length;
      if (total !== undefined) onProgress?.(count, Math.max(count, total));
    }
  } catch (error) {
    if (count === 0) throw error;
    return partial(`page ${pages.length + 1} failed (${messageOf(error)})`);
  }

  if (total === undefined || count >= total)
    return { pages: count === 0 && empty ? [empty] : pages, isLastPageRead: true };
  if (count === 0) throw new Error(`the portal counts ${total} rows, but gave none`);
  return partial('the portal gave no more');
}
