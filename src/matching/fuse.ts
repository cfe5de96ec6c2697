import type { Entity } from '../model/entity.js';
import { type AnyRecord, isKind } from '../model/records.js';
import { combine } from './field-rules.js';
import { withPermittedPictures } from './picture-rule.js';

/** The entity for a group of records, which come highest precedence first. It is `lead` itself where that says all. */
export function fuse(lead: AnyRecord, group: readonly AnyRecord[] = [lead]): Entity {
  if (group.length === 1) return withPermittedPictures(lead);
  // One source may know that the work is protected, or in Sweden, while another supplies the picture.
  const whole = combine(lead, group);
  const records = isKind(whole, 'art') ? group.map((record) => withPermittedPictures(record, whole)) : group;
  const isUnchanged = records.every((record, index) => record === group[index]);
  return { ...(isUnchanged ? whole : combine(records[0] ?? lead, records)), mergedFrom: records };
}
