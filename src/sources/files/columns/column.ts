import { cellText } from '../cells/text.js';
import type { Table } from '../table/table.js';
import { type Header, readHeader } from './read-header.js';

const SAMPLE_SIZE = 1000;
/** Among fewer values, a repeat says nothing about the column. */
const FEW = 10;

export interface Column extends Header {
  /** How many rows have a value. */
  filled: number;
  /** Values from all through the file. */
  sample: string[];
}

export function columnsOf({ headers, rows }: Table): Column[] {
  const columnStep = Math.ceil(rows.length / (SAMPLE_SIZE * 20));
  const read = rows.filter((_row, index) => index % columnStep === 0);
  return headers.map((header) => {
    const values = read.flatMap(({ cells }) => cellText(cells.get(header)) ?? []);
    const step = Math.ceil(values.length / SAMPLE_SIZE);
    return {
      ...readHeader(header),
      filled: values.length * columnStep,
      sample: values.filter((_value, index) => index % step === 0),
    };
  });
}

/** The share of the column's values that pass the test; 0 for an empty column. */
export function share({ sample }: Column, test: (value: string) => boolean): number {
  return sample.filter(test).length / Math.max(sample.length, 1);
}

export const mostly = (column: Column, test: (value: string) => boolean): boolean =>
  share(column, test) > 0.5;

/** Whether at least this share of the values are distinct, as titles are and categories are not. */
export function varies({ sample }: Column, least: number): boolean {
  return sample.length < FEW || new Set(sample).size >= sample.length * least;
}

export function isConstant({ sample }: Column): boolean {
  return sample.length >= FEW && new Set(sample).size === 1;
}
