import { archiveKind } from './archive/archive-kind.js';
import { readPlainFile } from './read-plain-file.js';
import type { ReadOptions, Table } from './table.js';

/** Tells formats apart by content. Rejects where the file is ambiguous or is something else. */
export async function readTable(bytes: Buffer, options: ReadOptions): Promise<Table> {
  if (!archiveKind(bytes)) return readPlainFile(bytes, options);
  const { readArchive } = await import('./archive/read-archive.js');
  return readArchive(bytes, options);
}
