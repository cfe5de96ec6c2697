import { integer, refuse, required, result } from './soch-protocol.js';
import { uriOf } from './soch-records.js';
import { leaf, tag } from './soch-wire.js';

const RELATION_TYPES = [
  ['isPartOf', 'är en del av', 'hasPart', 'består av'],
  ['visualizes', 'visar', 'isVisualizedBy', 'visas av'],
  ['describes', 'beskriver', 'isDescribedBy', 'beskrivs av'],
  ['mentions', 'nämner', 'isMentionedBy', 'nämns av'],
  ['has_created', 'har skapat', 'was_created_by', 'skapades av'],
  ['artist', 'konstnär', 'artistOf', 'var konstnär för'],
  ['architect', 'arkitekt', 'architectOf', 'var arkitekt för'],
  ['multipleReplaces', 'ersätter', 'isReplacedBy', 'ersätts av'],
  ['sameAs', 'samma som', 'sameAs', 'samma som'],
  ['isRelatedTo', 'har att göra med', 'isRelatedTo', 'har att göra med'],
  ['marriedTo', 'gift med', 'marriedTo', 'gift med'],
].flatMap(([name, title, reverse, reverseTitle]) => [
  { name, title, reverse },
  ...(name === reverse ? [] : [{ name: reverse, title: reverseTitle, reverse: name }]),
]);

const invalid = (name) => `Värdet för parametern ${name} är ogiltigt`;

function relationOf(params) {
  const relation = required(params, 'relation');
  return relation === 'all' || RELATION_TYPES.some(({ name }) => name === relation)
    ? relation
    : refuse(invalid('relation'));
}

function relationsOf(uri, records) {
  const reverseOf = (type) =>
    RELATION_TYPES.find(({ name }) => name === type.replace(/^replaces$/, 'multipleReplaces'))?.reverse;
  return records.flatMap((record) =>
    record.relations.flatMap(([type, target]) => {
      if (record.uri === uri) return [{ type, uri: uriOf(target) }];
      return uriOf(target) === uri ? [{ source: 'deduced', type: reverseOf(type), uri: record.uri }] : [];
    }),
  );
}

export function getRelations(params, records) {
  const relation = relationOf(params);
  const objectId = required(params, 'objectId');
  const maxCount = integer(params.maxCount, 10_000, invalid('maxCount'));
  const { inferSameAs = 'no' } = params;
  if (!['no', 'yes', 'sourceOnly', 'targetsOnly'].includes(inferSameAs)) refuse(invalid('inferSameAs'));

  const aliases = (uri, side) =>
    ['yes', side].includes(inferSameAs)
      ? relationsOf(uri, records)
          .filter(({ type }) => type === 'sameAs')
          .map((alias) => alias.uri)
      : [];
  const self = `http://kulturarvsdata.se/${objectId}`;
  const found = [self, ...aliases(self, 'sourceOnly')]
    .flatMap((uri) => relationsOf(uri, records))
    .flatMap((link) => [link, ...aliases(link.uri, 'targetsOnly').map((uri) => ({ ...link, uri }))])
    .filter(({ type, uri }) => uri !== self && (relation === 'all' || type === relation))
    .slice(0, maxCount < 0 ? undefined : maxCount);
  return result(
    tag(
      'relations',
      found.map(({ uri, ...attributes }) => leaf('relation', uri, attributes)),
      { count: found.length },
    ),
    { method: 'getRelations', relation, objectId, maxCount, inferSameAs },
  );
}

export function getRelationTypes(params) {
  const relation = relationOf(params);
  const types = RELATION_TYPES.filter(({ name }) => relation === 'all' || name === relation);
  return result(
    tag(
      'relationTypes',
      types.map((type) => tag('relationType', '', type)),
      { count: types.length },
    ),
    { method: 'getRelationTypes', relation },
  );
}
