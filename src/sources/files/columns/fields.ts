export const FIELDS = [
  'id',
  'title',
  'artist',
  'date',
  'latitude',
  'longitude',
  'point',
  'address',
  'form',
  'material',
  'description',
  'image',
  'url',
  'links',
  'status',
] as const;
export type Field = (typeof FIELDS)[number];

/** The other fields may have several columns. */
export const SINGLE_FIELDS: readonly Field[] = ['id', 'latitude', 'longitude', 'point', 'url'];

/** The file's headers for each field that it has. Works' ids depend on the first header of a list only. */
export type Mapping = Partial<Record<Field, string[]>>;

/** The `columns` setting. False leaves a field unmapped. */
export type NamedColumns = Partial<Record<Field, string | string[] | false>>;
