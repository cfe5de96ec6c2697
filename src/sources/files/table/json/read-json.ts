import { addCell, fillCells } from '../cells.js';
import { joinTables } from '../join-tables.js';
import type { ReadOptions, Table } from '../table.js';
import { findLists, type RecordList } from './find-lists.js';
import { findMissingRows } from './find-missing-rows.js';
import { isArray, isObject, parseJsonFile } from './parse-json.js';
import { readArrays } from './read-arrays.js';
import { isEsriFeature, readEsri } from './read-esri.js';
import { isFeature, readGeoJson } from './read-geojson.js';
import { readObjects } from './read-objects.js';
import { refuseOtherJson } from './refuse-other-json.js';

const LISTS_NAMED = 5;

export function readJson(text: string, options: ReadOptions): Table {
  const json = parseJsonFile(text);
  refuseOtherJson(json);
  if (isFeature(json)) return readGeoJson([json], undefined);
  if (isObject(json) && json.type === 'FeatureCollection' && isArray(json.features)) {
    const table = readGeoJson(json.features, json.crs);
    return { ...table, incomplete: findMissingRows([json], json.features.length) };
  }

  const { chosen, left } = findLists(json);
  if (chosen.length === 0) {
    if (isObject(json) && Object.keys(json).filter(options.isKnownHeader).length > 1)
      return readObjects([json]);
    throw new Error('it is JSON, but holds no list of records; export the data as GeoJSON or CSV');
  }
  const table = readLists(chosen, options);
  if (chosen.length > 1 || left.length > 0)
    table.notes.push(`The records are those under ${describe(chosen)}.`);
  if (left.length > 0) table.notes.push(`Other lists were left out: ${describe(left)}.`);
  const held = chosen.reduce((sum, { items }) => sum + items.length, 0);
  // Of pages saved together, only the last says whether more follow.
  return { ...table, incomplete: findMissingRows(chosen.at(-1)?.parents ?? [], held) };
}

function readLists(lists: RecordList[], options: ReadOptions): Table {
  const tables = lists.map((list) => {
    const table = readList(list, options);
    if (lists.length === 1) return table;
    for (const { cells } of table.rows) addCell(cells, 'list', list.path.join('.'));
    return fillCells(table);
  });
  if (new Set(tables.map(({ crs }) => crs)).size > 1) {
    throw new Error(`its lists are in different systems (${describe(lists)}); export one of them`);
  }
  return joinTables(tables);
}

function readList(list: RecordList, options: ReadOptions): Table {
  const { items, ids, parents } = list;
  if (items.some(isFeature)) return readGeoJson(items, parents[0]?.crs);
  if (items.some(isEsriFeature)) return readEsri(list);
  return items.some(isArray) && !items.some(isObject) ? readArrays(list, options) : readObjects(items, ids);
}

function describe(lists: RecordList[]): string {
  const named = lists.slice(0, LISTS_NAMED).map(({ path, items }) => `"${path.join('.')}" (${items.length})`);
  return named.join(', ') + (lists.length > LISTS_NAMED ? ` and ${lists.length - LISTS_NAMED} more` : '');
}
