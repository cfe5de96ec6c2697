// Writes what the clients' cache settings need to know of the schema: build-client-table.js <SDL file> <table file>
import { readFileSync, writeFileSync } from 'node:fs';
import {
  buildSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isLeafType,
  isListType,
} from 'graphql';

/** Types that fewer fields identify than the default, which is all that are cheap to select. */
const KEY_FIELDS = {
  Cluster: ['count', 'point'],
  FacetValue: ['value'],
  // The other fields of these three can cost an upstream call.
  Image: ['url'],
  SochItem: ['uri'],
  WikipediaListItem: ['page', 'index', 'key'],
  SourceReport: ['source'],
};

const [sdlFile, tableFile] = process.argv.slice(2);
const schema = buildSchema(readFileSync(sdlFile, 'utf8'));
const types = Object.values(schema.getTypeMap())
  .filter((type) => isCompositeType(type) && !type.name.startsWith('__'))
  .sort((a, b) => (a.name < b.name ? -1 : 1));

const fieldsOf = (type) => Object.values(type.getFields?.() ?? {});
const has = (type, name) => fieldsOf(type).some((field) => field.name === name);
const isList = (field) => isListType(getNullableType(field.type));
const isConnection = (type) => has(type, 'nodes') && has(type, 'pageInfo');
const isEdge = (type) => has(type, 'node') && has(type, 'cursor');
const listed = new Set(
  types
    .flatMap(fieldsOf)
    .filter(isList)
    .map((field) => getNamedType(field.type)),
);

function kindOf(type) {
  if (has(type, 'id')) return 'entity';
  if (isConnection(type)) return 'connection';
  if (isEdge(type)) return 'edge';
  return listed.has(type) ? 'item' : 'value';
}

function keyNamesOf(type) {
  if (has(type, 'id')) return ['id'];
  if (isEdge(type)) return ['node'];
  const isCheap = (field) =>
    field.args.length === 0 && !isList(field) && getNamedType(field.type).name !== 'JSON';
  return (
    KEY_FIELDS[type.name] ??
    fieldsOf(type)
      .filter(isCheap)
      .map(({ name }) => name)
  );
}

function keyOf(type) {
  return Object.fromEntries(
    keyNamesOf(type).map((name) => {
      if (!has(type, name)) throw new Error(`KEY_FIELDS names ${type.name}.${name}, which the schema lacks.`);
      const inner = getNamedType(type.getFields()[name].type);
      return [name, isLeafType(inner) ? true : keyOf(inner)];
    }),
  );
}

function describeField(field, parent) {
  const type = getNamedType(field.type);
  const args = field.args.map(({ name }) => name);
  const isLookup =
    parent === schema.getQueryType() && has(type, 'id') && args.join() === (isList(field) ? 'ids' : 'id');
  return { type: type.name, list: isList(field) || undefined, lookup: isLookup || undefined };
}

function describeType(type) {
  const kind = kindOf(type);
  const key = ['entity', 'edge', 'item'].includes(kind) ? keyOf(type) : undefined;
  if (key && Object.keys(key).length === 0)
    throw new Error(`Name the fields that identify a ${type.name} in KEY_FIELDS.`);
  const fields = fieldsOf(type).filter((field) => isCompositeType(getNamedType(field.type)));
  return {
    kind,
    key,
    possibleTypes: isAbstractType(type)
      ? schema
          .getPossibleTypes(type)
          .map(({ name }) => name)
          .sort()
      : undefined,
    fields: Object.fromEntries(fields.map((field) => [field.name, describeField(field, type)])),
  };
}

writeFileSync(
  tableFile,
  `// Generated from the schema by \`npm run schema\`. Do not edit.
import type { TypeInfo } from './schema.js';

export const TYPES: Record<string, TypeInfo> = {
${types.map((type) => `  ${type.name}: ${JSON.stringify(describeType(type))},`).join('\n')}
};
`,
);
