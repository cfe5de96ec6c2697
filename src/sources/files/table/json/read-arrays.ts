import { z } from 'zod';
import { findHeaderRecord } from '../find-header.js';
import { readGrid } from '../read-grid.js';
import type { ReadOptions, Table } from '../table.js';
import type { RecordList } from './find-lists.js';
import { isArray } from './parse-json.js';
import { jsonCellText, readObjects } from './read-objects.js';

const socrataSchema = z.object({
  view: z.object({
    columns: z.array(
      z.object({
        name: z.string(),
        fieldName: z.string().default(''),
        subColumnTypes: z.array(z.string()).optional(),
      }),
    ),
  }),
});
const namesSchema = z.array(
  z.union([
    z.string(),
    z.object({ name: z.string() }).transform(({ name }) => name),
    z.object({ id: z.string() }).transform(({ id }) => id),
  ]),
);

/** Rows that are arrays. Their columns are named beside the list, or else in a header row. */
export function readArrays({ items, parents: [parent] }: RecordList, { isKnownHeader }: ReadOptions): Table {
  const socrata = socrataSchema.safeParse(parent?.meta).data;
  if (socrata) return readSocrata(items, socrata.view.columns);

  const records = items.map((item, index) => ({
    line: index + 1,
    lastLine: index + 1,
    values: (isArray(item) ? item : [item]).map(jsonCellText),
  }));
  const names = namesSchema.safeParse(parent?.columns ?? parent?.fields ?? parent?.headers).data;
  if (names) return readGrid(records, { line: 0, lastLine: 0, values: names });

  const header = findHeaderRecord(records, isKnownHeader);
  if (!header || (header.known === 0 && header.record.values.some((name) => /^[-\d.]+$|^[[{]/.test(name)))) {
    throw new Error('its rows are JSON arrays with no header; put the names of the columns in the first row');
  }
  return readGrid(records, header.record);
}

function readSocrata(items: unknown[], columns: z.infer<typeof socrataSchema>['view']['columns']): Table {
  const recordOf = (values: unknown[]): unknown =>
    Object.fromEntries(
      columns.flatMap(({ name, fieldName, subColumnTypes }, index): [string, unknown][] => {
        // Socrata's own bookkeeping, which its CSV leaves out too.
        if (fieldName.startsWith(':')) return [];
        const value = values[index];
        const isRepeated =
          columns.findIndex((other) => other.name === name && !other.fieldName.startsWith(':')) < index;
        const parts =
          subColumnTypes &&
          isArray(value) &&
          subColumnTypes.map((part, at): [string, unknown] => [part, value[at]]);
        return [[isRepeated ? fieldName : name, parts ? Object.fromEntries(parts) : value]];
      }),
    );
  return readObjects(items.map((item) => (isArray(item) ? recordOf(item) : undefined)));
}
