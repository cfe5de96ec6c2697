import type { SourceInfo } from '../model/source-info.js';
import type { Point } from '../model/values.js';
import { asText, creditLine, nameOf, notices, type Row, type Sheet, summaryOf, withPoints } from './row.js';
import { decimal, element, escapeXml, XML_DECLARATION } from './xml.js';

// GPX 1.1 fixes the order of elements: metadata, wpt, rte, trk; and within them name, desc, src, link.

export const GPX_TYPE = 'application/gpx+xml';

/** Both routers are built from OpenStreetMap's data. */
const STREETS_CREDIT = 'Streets © OpenStreetMap contributors';

export interface Walk {
  name: string;
  sources: SourceInfo[];
  stops: { position: number; row: Row; point: Point }[];
  /** The points to pass, in order. */
  route: readonly Point[];
  /** The line along the streets. Empty if they are not known. */
  track: readonly Point[];
}

export function* gpx({ sources, rows }: Sheet): Generator<string> {
  yield opening('Artworks', sources);
  for (const [row, point] of withPoints(rows)) yield waypoint(nameOf(row), row, point);
  yield '</gpx>\n';
}

export function* walkGpx({ name, sources, stops, route, track }: Walk): Generator<string> {
  yield opening(name, sources);
  const names = new Map<string, string>();
  for (const { position, row, point } of stops) {
    const label = `${position}. ${nameOf(row)}`;
    if (!names.has(coordinates(point))) names.set(coordinates(point), label);
    yield waypoint(label, row, point);
  }
  if (route.length > 1) {
    yield `<rte>${element('name', name)}\n`;
    for (const place of route.map(coordinates))
      yield `<rtept ${place}>${element('name', names.get(place) ?? '')}</rtept>\n`;
    yield '</rte>\n';
  }
  if (track.length > 1) {
    yield `<trk>${element('name', name)}${element('src', STREETS_CREDIT)}<trkseg>\n`;
    for (const point of track) yield `<trkpt ${coordinates(point)}/>\n`;
    yield '</trkseg></trk>\n';
  }
  yield '</gpx>\n';
}

/** `copyright` has room for one holder and one licence, so the credits go into `desc`. */
function opening(name: string, sources: readonly SourceInfo[]): string {
  return [
    XML_DECLARATION,
    '<gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1" creator="Plinth">\n<metadata>',
    element('name', name),
    element('desc', notices(sources).join('\n')),
    ...sources.flatMap(({ homepage }) => homepage ?? []).map(link),
    '</metadata>\n',
  ].join('');
}

function waypoint(name: string, row: Row, point: Point): string {
  return [
    `<wpt ${coordinates(point)}>`,
    element('name', name),
    element('desc', summaryOf(row).join('\n')),
    element('src', asText(row.sources.map(creditLine))),
    ...row.urls.map(link),
    '</wpt>\n',
  ].join('');
}

function link(url: string): string {
  return `<link href="${escapeXml(url)}"/>`;
}

function coordinates({ latitude, longitude }: Point): string {
  const east = decimal(longitude);
  // GPX longitudes stop short of 180.
  return `lat="${decimal(latitude)}" lon="${east === '180' ? '-180' : east}"`;
}
