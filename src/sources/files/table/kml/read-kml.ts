import { kmlGen } from '@tmcw/togeojson';
import type { Document, Element, Node } from '@xmldom/xmldom';
import { z } from 'zod';
import { addCell, fillCells, textOf } from '../cells.js';
import type { Row, Table } from '../table.js';
import { parseKml } from './parse-kml.js';
import { splitDescription } from './split-description.js';

/** What only says how to draw the map. Without `Schema`, togeojson leaves values as they are written. */
const LEFT_OUT = new Set(
  'Style StyleMap styleUrl gx:CascadingStyle visibility open Schema GroundOverlay NetworkLink'.split(' '),
);
const MAX_NESTING = 100;

const htmlSchema = z.object({ value: z.string() }).transform(({ value }) => value);
const timeSpanSchema = z.object({ begin: z.string().optional(), end: z.string().optional() });

export function readKml(text: string): Table {
  const document = parseKml(text);
  const links: string[] = [];
  prune(document, links, 0);
  const placemarks = [...document.getElementsByTagName('Placemark')];
  if (placemarks.length === 0) {
    const [link] = links;
    throw new Error(
      link === undefined
        ? 'it is KML with no placemarks'
        : `it is KML that only links to other data (NetworkLink); give that address instead: ${link}`,
    );
  }

  const features = [...kmlGen(document)];
  const rows = placemarks.map((placemark, index): Row => {
    const { properties, geometry } = features[index] ?? {};
    const row: Row = { line: index + 1, cells: cellsOf(properties ?? {}), warnings: [] };
    const folder = folderOf(placemark);
    if (folder) addCell(row.cells, 'folder', folder);
    const written = placemark.getElementsByTagName('coordinates').item(0)?.textContent?.trim() ?? '';
    // With decimal commas, "18,07,59,33" would be read as 18 east and 7 north.
    const isMisread = geometry ? geometry.type === 'Point' && written.split(',').length > 3 : written !== '';
    if (isMisread) row.warnings.push(`The coordinates "${written.slice(0, 80)}" cannot be read.`);
    else row.geometry = geometry ?? undefined;
    return row;
  });
  const notes = ['In KML, a line number is the number of the placemark, counted from 1.'];
  if (links.length > 0) notes.push(`Linked data (NetworkLink) was not read: ${links.slice(0, 5).join(', ')}`);
  return fillCells({ headers: [], rows, refused: [], notes });
}

function prune(parent: Document | Element, links: string[], depth: number): void {
  if (depth > MAX_NESTING) throw new Error(`its KML is nested more than ${MAX_NESTING} levels deep`);
  for (const child of [...parent.childNodes].filter(isElement)) {
    if (child.tagName === 'NetworkLink') {
      links.push(child.getElementsByTagName('href').item(0)?.textContent?.trim() ?? '');
    }
    if (LEFT_OUT.has(child.tagName)) parent.removeChild(child);
    else prune(child, links, depth + 1);
  }
}

function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}

function cellsOf({ description, timespan, ...properties }: Record<string, unknown>): Map<string, string> {
  const cells = new Map(Object.entries(properties).map(([name, value]) => [name, textOf(value)]));
  const { begin, end } = timeSpanSchema.safeParse(timespan).data ?? {};
  if (begin) addCell(cells, 'timespan.begin', begin);
  if (end) addCell(cells, 'timespan.end', end);
  const { fields, rest } = splitDescription(textOf(htmlSchema.safeParse(description).data ?? description));
  for (const [name, value] of fields) addCell(cells, name, value);
  if (rest !== '') addCell(cells, 'description', rest);
  return cells;
}

function folderOf({ parentNode: folder }: Element): string | undefined {
  if (folder?.nodeName !== 'Folder') return undefined;
  // The name comes before the placemarks, of which there may be thousands.
  for (let child = folder.firstChild; child && child.nodeName !== 'Placemark'; child = child.nextSibling) {
    if (child.nodeName === 'name') return child.textContent?.trim();
  }
  return undefined;
}
