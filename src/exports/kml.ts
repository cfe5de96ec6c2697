import { escapeHtml } from '../util/escape-html.js';
import type { Point } from '../model/values.js';
import {
  asText,
  COLUMNS,
  creditLine,
  nameOf,
  notices,
  type Row,
  type Sheet,
  summaryOf,
  withPoints,
} from './row.js';
import { decimal, element, XML_DECLARATION } from './xml.js';

/** Without `description`, which viewers would show in place of the placemark's own, HTML-safe description. */
const DATA = Object.entries(COLUMNS).filter(([name]) => name !== 'description');

export function* kml({ sources, rows }: Sheet): Generator<string> {
  yield `${XML_DECLARATION}<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n`;
  yield `${element('name', 'Artworks')}${description(notices(sources))}\n`;
  for (const [row, point] of withPoints(rows)) yield placemark(row, point);
  yield '</Document></kml>\n';
}

function placemark(row: Row, { latitude, longitude }: Point): string {
  const data = DATA.map(([name, valueOf]) => {
    const value = element('value', asText(valueOf(row)));
    return value && `<Data name="${name}">${value}</Data>`;
  });
  return [
    '<Placemark>',
    element('name', nameOf(row)),
    description([...summaryOf(row), ...row.urls, ...row.sources.map(creditLine)]),
    `<ExtendedData>${data.join('')}</ExtendedData>`,
    `<Point><coordinates>${decimal(longitude)},${decimal(latitude)}</coordinates></Point>`,
    '</Placemark>\n',
  ].join('');
}

/** Viewers show a description as HTML, so its text is escaped twice: as HTML, then as XML. */
function description(lines: readonly string[]): string {
  return element('description', lines.map(escapeHtml).join('<br>'));
}
