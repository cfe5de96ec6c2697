import { type BoundingBox, boundingBoxSchema } from '../../../model/values.js';
import { CONVERT, listBlobs, type OpenFile, readBlobSync, readSpan } from './blobs.js';
import { Message } from './message.js';

const HEADER = { box: 1, requiredFeature: 4, replicationTime: 32 };
const BOX_SIDES = ['west', 'east', 'north', 'south'] as const;
const SUPPORTED_FEATURES = ['OsmSchema-V0.6', 'DenseNodes', 'LocationsOnWays'];
const START_BYTES = 64;
const LONGEST_NAME_SHOWN = 40;

/** What people mistake for an extract, by how it starts. */
const OTHER_FORMATS: [start: RegExp, description: string][] = [
  [/^\s*<(!doctype html|html)/i, 'it is a web page, so the download may have failed'],
  [/^(\xef\xbb\xbf)?\s*</, `it is XML; ${CONVERT}`],
  [/^BZh/, `it is compressed with bzip2; ${CONVERT}`],
  [/^(.\x8b|PK)/s, 'it is a gzip or zip archive; unpack it first'],
];

export interface Header {
  box?: BoundingBox;
  /** When the data was taken from OpenStreetMap, in milliseconds since the epoch. */
  takenAt?: number;
}

/** Throws for a file that is not an extract, or that needs a feature which the reader lacks. */
export function readHeader(file: OpenFile): Header {
  checkStart(file);
  const { value: blob } = listBlobs(file).next();
  const message = Message.of(blob && readBlobSync(file, blob));
  const header: Header = {};
  for (let field; (field = message.nextField());) {
    if (field === HEADER.box) header.box = readBox(message.message());
    else if (field === HEADER.requiredFeature) checkFeature(Buffer.from(message.bytes()).toString());
    else if (field === HEADER.replicationTime)
      header.takenAt = Math.max(message.integer(), 0) * 1000 || undefined;
    else message.skip();
  }
  return header;
}

function checkStart(file: OpenFile): void {
  if (file.size === 0) throw new Error('the file is empty');
  const start = readSpan(file, { offset: 0, length: Math.min(file.size, START_BYTES) }).toString('latin1');
  if (start.startsWith('\0\0') && start.includes('OSMHeader')) return;
  const [, description = 'it does not start with an OSMHeader block'] =
    OTHER_FORMATS.find(([pattern]) => pattern.test(start)) ?? [];
  throw new Error(`the file is not in the .osm.pbf format: ${description}`);
}

function checkFeature(feature: string): void {
  if (feature === 'HistoricalInformation')
    throw new Error(
      'the file holds the history of edits; take its latest state with "osmium time-filter FILE -o new.osm.pbf"',
    );
  if (!SUPPORTED_FEATURES.includes(feature))
    throw new Error(
      `the file needs the feature ${JSON.stringify(feature.slice(0, LONGEST_NAME_SHOWN))}, which is not supported`,
    );
}

function readBox(message: Message): BoundingBox | undefined {
  const sides: Partial<BoundingBox> = {};
  for (let field; (field = message.nextField());) {
    const side = BOX_SIDES[field - 1];
    if (side) sides[side] = message.signed() / 1e9;
    else message.skip();
  }
  const box = boundingBoxSchema.safeParse(sides).data;
  if (!box || box.south >= box.north) return undefined;
  const isOnGlobe =
    Math.max(-box.south, box.north) <= 90 && Math.max(Math.abs(box.west), Math.abs(box.east)) <= 180;
  return isOnGlobe ? box : undefined;
}
