import type { NameColumns } from '../cells/credits.js';
import type { Column } from './column.js';
import { type Field, FIELDS, type Mapping, type NamedColumns } from './fields.js';
import { groupNames } from './find-artists.js';
import type { Header } from './read-header.js';
import { usualHeaders } from './usual-names.js';

/** Parsing may lose part of these fields' text, so their columns are attributes too. */
const KEPT_AS_WRITTEN: Field[] = ['id', 'artist', 'status'];

/** A mapping, in the form that each row is read by. */
export interface Layout {
  columns: Partial<Record<Field, Header[]>>;
  credits: NameColumns[];
  positionHeaders: string[];
  /** The headers that give no attribute. A column that was only guessed at keeps its attribute, so a wrong guess loses nothing. */
  consumed: Set<string>;
}

export function layoutOf(mapping: Mapping, all: Column[], named: NamedColumns): Layout {
  const columnsOf = (field: Field): Column[] =>
    (mapping[field] ?? []).flatMap((header) => all.filter(({ text }) => text === header));
  const isCertain = (field: Field, header: string): boolean =>
    named[field] !== undefined ||
    usualHeaders(field === 'point' ? 'address' : field, [header]).length +
      usualHeaders(field, [header]).length >
      0;
  return {
    columns: Object.fromEntries(FIELDS.map((field) => [field, columnsOf(field)])),
    credits: groupNames(columnsOf('artist')),
    positionHeaders: [mapping.latitude, mapping.longitude, mapping.point].flatMap((headers) => headers ?? []),
    consumed: new Set(
      FIELDS.filter((field) => !KEPT_AS_WRITTEN.includes(field)).flatMap(
        (field) => mapping[field]?.slice(0, 1).filter((header) => isCertain(field, header)) ?? [],
      ),
    ),
  };
}
