import type { ZipEntry } from './list-zip.js';

const DATA_FILE = /\.(?:csv|tsv|(?:geo|nd)?json|(?:geo)?jsonl|kml|kmz|xlsx|gz)$/i;
const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\.[^./]|~\$)|\/$/;
const COMPANION_FILE = /(?:^|\/)(?:read_?me|licen[cs]e|metadata|datapackage)[^/]*$/i;
const OTHER_FORMATS: [name: RegExp, format: string][] = [
  [/\.shp$/i, 'a zipped shapefile'],
  [/\.gdb\//i, 'a zipped file geodatabase'],
  [/\.gpkg$/i, 'a zipped GeoPackage'],
  [/\.(?:tab|mif)$/i, 'a zipped MapInfo table'],
  [/\.xls$/i, 'a zipped Excel workbook (xls)'],
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook (xlsb)'],
  [/^content\.xml$/, 'an OpenDocument file (ods)'],
  [/\.iwa$/, 'an Apple Numbers file'],
  [/^(?:word|ppt)\//, 'a Word or PowerPoint document'],
];

/** The one data file of a zip, or every KML file of a KMZ. */
export function chooseEntries(all: ZipEntry[]): ZipEntry[] {
  const files = all.filter(({ name }) => !SYSTEM_FILE.test(name) && !COMPANION_FILE.test(name));
  const data = files.filter(({ name }) => DATA_FILE.test(name));
  if (data.length === 1 || (data.length > 1 && data.every(({ name }) => /\.kml$/i.test(name)))) return data;
  if (data.length > 1)
    throw new Error(`it is a zip of several data files (${namesOf(data)}); unpack it and give one`);

  const other = OTHER_FORMATS.find(([pattern]) => files.some(({ name }) => pattern.test(name)));
  if (other) throw new Error(`it is ${other[1]}; export the data as CSV, GeoJSON or xlsx`);
  if (files.length === 1) return files;
  throw new Error(`it is a zip with no CSV, JSON, KML or xlsx file (it holds ${namesOf(all) || 'nothing'})`);
}

function namesOf(entries: ZipEntry[]): string {
  const names = entries.slice(0, 5).map(({ name }) => name);
  return names.join(', ') + (entries.length > names.length ? ', …' : '');
}
