import { joinTables } from '../join-tables.js';
import { readPlainFile } from '../read-plain-file.js';
import type { ReadOptions, Table } from '../table.js';
import { chooseEntries } from './choose-entries.js';
import { archiveKind } from './archive-kind.js';
import { listZip } from './list-zip.js';
import { Unpacker } from './unpacker.js';

/** Enough for a workbook in a zip that was gzipped. An archive can be made to hold itself. */
const MAX_NESTING = 3;

/** A zip or a gzip, which includes xlsx and KMZ. */
export function readArchive(bytes: Buffer, options: ReadOptions): Promise<Table> {
  return read(bytes, options, new Unpacker(), 0);
}

async function read(bytes: Buffer, options: ReadOptions, unpacker: Unpacker, depth: number): Promise<Table> {
  const kind = archiveKind(bytes);
  if (!kind) return readPlainFile(bytes, options);
  if (depth === MAX_NESTING)
    throw new Error('it is archives within archives; unpack it and give the data file');
  if (kind === 'gzip') return read(unpacker.gunzip(bytes), options, unpacker, depth + 1);

  const entries = listZip(bytes);
  if (entries.some(({ name }) => name === 'xl/workbook.xml')) {
    const { readXlsx } = await import('../xlsx/read-xlsx.js');
    const parts = entries.filter(({ name }) => /^xl\/.*\.(?:xml|rels)$/.test(name));
    return readXlsx(new Map(parts.map((part) => [part.name, unpacker.unzip(part)])), options);
  }

  const files = chooseEntries(entries).map((entry) => ({ name: entry.name, content: unpacker.unzip(entry) }));
  // In a KMZ of several layers, the main file only links to the others.
  const layers = files.filter(({ content }) => content.includes('Placemark'));
  const tables: Table[] = [];
  for (const { name, content } of layers.length > 0 ? layers : files.slice(0, 1)) {
    const table = await read(content, options, unpacker, depth + 1);
    tables.push({ ...table, notes: [`"${name}" was read from the zip.`, ...table.notes] });
  }
  return joinTables(tables);
}
