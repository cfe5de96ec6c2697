import { cleanText } from '../../normalize/text.js';
import { FIELDS } from './columns/fields.js';
import type { Works } from './read-works.js';

const list = (names: string[]): string => names.join(', ') || 'none';
const quoted = (header: string): string => JSON.stringify(header);

/** One line for the log. */
export function describeColumns(works: Works): string {
  const found = FIELDS.flatMap((field) => {
    const headers = works.mapping[field];
    return headers ? `${field} = ${headers.map(quoted).join(' + ')}` : [];
  });
  const left = usefulColumns(works);
  return `columns: ${list(found)}${left.length > 0 ? `; not used: ${list(left)}` : ''}`;
}

/** A summary, the mapping as settings, and then every row that was repaired or refused. */
export function describeWorks(works: Works): string {
  const { mapping, unmapped, rows, refused, notes } = works;
  const located = rows.filter(({ artwork }) => artwork.location?.point).length;
  const repaired = rows.filter(({ artwork }) => artwork.warnings.length > 0);
  const remarks = [
    ...refused.map(({ line, reason }) => ({ line, text: `refused: ${reason}` })),
    ...repaired.map(({ line, artwork }) => ({ line, text: `repaired: ${artwork.warnings.join(' ')}` })),
  ].sort((a, b) => a.line - b.line);
  // JSON is YAML too, and its quotes keep any header as text.
  const settings = FIELDS.flatMap((field) => {
    const headers = mapping[field]?.map(quoted);
    return headers ? `  ${field}: ${headers.length > 1 ? `[${list(headers)}]` : list(headers)}` : [];
  });

  return [
    `${rows.length} ${rows.length === 1 ? 'row' : 'rows'} read, ${located} with a point, ${repaired.length} repaired, ${refused.length} refused`,
    settings.length > 0 ? 'columns:' : 'columns: {}',
    ...settings,
    ...[
      `no column for: ${list(FIELDS.filter((field) => !mapping[field]))}`,
      `not used, but may be useful: ${list(usefulColumns(works))}`,
      `kept as attributes: ${list(unmapped.map(({ header }) => header))}`,
      ...notes,
      ...remarks.map(({ line, text }) => `line ${line} ${text}`),
    ].map(cleanText),
  ].join('\n');
}

function usefulColumns({ unmapped }: Works): string[] {
  return unmapped.flatMap(({ header, looksLike }) => (looksLike ? `${quoted(header)} (${looksLike})` : []));
}
