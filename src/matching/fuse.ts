import type { Entity } from '../model/entity.js';
import { type AnyRecord, isKind } from '../model/records.js';
import { countryAt, type CountryFinder } from '../places/borders.js';
import { combine } from './field-rules.js';
import { withPermittedPictures } from './picture-rule.js';

/**
 * Merges a group of records, highest precedence first, into an entity. A lone record that needs no change is returned
 * as it is.
 */
export function fuse(
  lead: AnyRecord,
  group: readonly AnyRecord[],
  findCountry: CountryFinder = countryAt,
): Entity {
  if (group.length === 1) return withPermittedPictures(lead, lead, findCountry);
  // One source may know that the work is protected, or in Sweden, while another supplies the picture.
  const whole = combine(lead, group);
  const records = isKind(whole, 'art')
    ? group.map((record) => withPermittedPictures(record, whole, findCountry))
    : group;
  const isUnchanged = records.every((record, index) => record === group[index]);
  return { ...(isUnchanged ? whole : combine(records[0] ?? lead, records)), mergedFrom: records };
}
