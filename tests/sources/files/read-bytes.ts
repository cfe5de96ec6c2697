import { readTable } from '../../../src/sources/files/table/read-table.js';

export const SEEDED = { seed: 1, numRuns: 60 };

const isKnownHeader = (header) => ['title', 'artist', 'year'].includes(header.toLowerCase());
export const read = (content, encoding?) => readTable(Buffer.from(content), { encoding, isKnownHeader });
export const readValue = (value) => read(JSON.stringify(value));

export const valuesOf = (table) => [table.headers, ...table.rows.map(({ cells }) => [...cells.values()])];
export const recordsOf = (table) => table.rows.map(({ cells }) => Object.fromEntries(cells));
export const warnedLines = (table) =>
  table.rows.filter((row) => row.warnings.length > 0).map(({ line }) => line);

/** Strings become UTF-8, and numbers single bytes. */
export const bytesOf = (...parts) =>
  Buffer.concat(parts.map((part) => Buffer.from(typeof part === 'number' ? [part] : part)));
