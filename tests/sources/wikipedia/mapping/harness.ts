import { recordSchema } from '../../../../src/model/records.js';
import { builtInLists } from '../../../../src/sources/wikipedia/built-in-lists.js';
import { loadDefinition } from '../../../../src/sources/wikipedia/definition/load-definition.js';
import { rawRows } from '../../../../src/sources/wikipedia/extract/raw-rows.js';
import { renderedRows } from '../../../../src/sources/wikipedia/extract/rendered-rows.js';
import { readMapping } from '../../../../src/sources/wikipedia/mapping/mapping.js';
import { recordsOfRows } from '../../../../src/sources/wikipedia/mapping/records.js';

const definitions = new Map([...builtInLists()].map(([id, path]) => [id, loadDefinition(path)]));
export const definitionOf = (list) => definitions.get(list);

/** Maps one page of a built-in list: wikitext, or HTML where the list is a plain table. */
export function mapPage(list, text, page = 'Page') {
  const definition = definitionOf(list);
  const rows = definition.sources.flatMap((source) =>
    (source.templates.length > 0 ? rawRows : renderedRows)(source, page, text),
  );
  const mapped = recordsOfRows(list, readMapping(definition.mapping, list), rows, 1000);
  const records = mapped.records.map((record) => recordSchema.parse(record));
  return {
    rows,
    ids: mapped.entityIds,
    entities: records.slice(0, rows.length),
    artists: records.slice(rows.length),
  };
}

export const call = (template, params) =>
  `{{${template}${Object.entries(params)
    .map(([name, value]) => `\n| ${name} = ${value}`)
    .join('')}\n}}\n`;

export const artPage = (...rows) =>
  mapPage('US-Philadelphia', rows.map((params) => call('Public art row', params)).join(''));
export const artwork = (params) => artPage(params).entities[0];
