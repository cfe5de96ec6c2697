import { cleanText } from '../../normalize/text.js';
import type { Works } from './read-works.js';
import { FIELDS } from './usual-names.js';

/** A summary, the mapping, and then every row that was repaired or refused. */
export function describeWorks({ mapping, unmapped, rows, refused, notes }: Works): string {
  const located = rows.filter(({ artwork }) => artwork.location?.point).length;
  const repaired = rows.filter(({ artwork }) => artwork.warnings.length > 0);
  const remarks = [
    ...refused.map(({ line, reason }) => ({ line, text: `refused: ${reason}` })),
    ...repaired.map(({ line, artwork }) => ({ line, text: `repaired: ${artwork.warnings.join(' ')}` })),
  ].sort((a, b) => a.line - b.line);
  const found = FIELDS.flatMap((field) => (mapping[field] ? `${field} = "${mapping[field]}"` : []));
  const list = (names: string[]): string => names.join(', ') || 'none';

  return [
    `${rows.length} ${rows.length === 1 ? 'row' : 'rows'} read, ${located} with a point, ${repaired.length} repaired, ${refused.length} refused`,
    `columns: ${list(found)}`,
    `no column for: ${list(FIELDS.filter((field) => !mapping[field]))}`,
    `kept as attributes: ${list(unmapped)}`,
    ...notes,
    ...remarks.map(({ line, text }) => `line ${line} ${text}`),
  ]
    .map(cleanText)
    .join('\n');
}
