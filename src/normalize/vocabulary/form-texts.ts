import { sourceOf } from '../../model/ids.js';
import type { ArtworkRecord } from '../../model/records.js';

/** By source, the attributes that name a form. A record's `form` holds only the first of them. */
const FORM_ATTRIBUTES = new Map([
  ['osm', ['artwork_type', 'memorial', 'memorial:type', 'monument']],
  ['soch', ['itemClassName']],
]);

/** Every text in which a record states its form. */
export function formTextsOf({ id, form, attributes }: ArtworkRecord): string[] {
  const names = FORM_ATTRIBUTES.get(sourceOf(id));
  const further = names
    ? attributes.filter(({ name }) => names.includes(name)).map(({ value }) => value)
    : [];
  return form === undefined ? further : [form, ...further];
}
