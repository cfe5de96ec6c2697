import { type AnyRecord, isKind } from '../../model/records.js';
import { rememberRecords } from '../entity.js';
import { withPermittedPictures } from '../picture-rule.js';
import { combine } from './field-rules.js';

/** The entity for a group of records, which come highest precedence first. */
export function fuse(lead: AnyRecord, group: readonly AnyRecord[] = [lead]): AnyRecord {
  if (group.length === 1) return withPermittedPictures(lead);
  // One source may know that the work is protected, or in Sweden, while another supplies the picture.
  const whole = combine(lead, group);
  const records = isKind(whole, 'art') ? group.map((record) => withPermittedPictures(record, whole)) : group;
  const isUnchanged = records.every((record, index) => record === group[index]);
  return rememberRecords(isUnchanged ? whole : combine(records[0] ?? lead, records), records);
}
