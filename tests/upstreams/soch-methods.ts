import { compileCql, CqlSyntaxError } from './soch-cql.js';
import { analyze, baseOf, isIndex, termsOf, valuesOf } from './soch-index.js';
import { integer, refuse, required, result } from './soch-protocol.js';
import { getRelations, getRelationTypes } from './soch-relations.js';
import { feedOf, leaf, leaves, presentationOf, rdfOf, tag } from './soch-wire.js';

const SORTABLE =
  'itemId itemLabel itemType itemSuperType item serviceName serviceOrganization dataQuality itemLicense createdDate lastChangedDate buildDate addedToIndexDate byline copyright multipleReplaces thumbnailExists geoDataExists timeInfoExists'.split(
    ' ',
  );
const COUNTED_BY_DEFAULT =
  'serviceName serviceOrganization collection subject mediaType dataQuality itemType itemMaterial itemTechnique contextType fromPeriodName toPeriodName countryName countyName provinceName municipalityName parishName firstName organization title gender thumbnailExists'.split(
    ' ',
  );
const INSTITUTION_FIELDS =
  'kortnamn namnswe namneng beskrivswe beskriveng adress1 adress2 postadress epostkontaktperson websida websidaKS lowressurl thumbnailurl'.split(
    ' ',
  );
const removeBelowOf = (params) =>
  integer(params.removeBelow, 0, 'Parametern removeBelow måste innehålla ett numeriskt värde');

function matching(records, params, syntaxMessage = 'Oväntat parserfel uppstod.') {
  try {
    return records.filter(compileCql(required(params, 'query')));
  } catch (error) {
    if (error instanceof CqlSyntaxError) refuse(syntaxMessage, 500);
    throw error;
  }
}

function paging(params, defaultSize) {
  const [size, start] = ['hitsPerPage', 'startRecord'].map((name) =>
    integer(params[name], 0, `parametern ${name} måste innehålla ett numeriskt värde`),
  );
  return { startRecord: Math.max(1, start), hitsPerPage: size >= 1 && size <= 1000 ? size : defaultSize };
}

const pageOf = (hits, { startRecord, hitsPerPage }) =>
  hits.slice(startRecord - 1, startRecord - 1 + hitsPerPage);

/** Each term that starts with the prefix and its number of records, largest first. */
function termCounts(records, index, prefix = '') {
  const counts = new Map();
  for (const term of records.flatMap((record) => [...new Set(termsOf(record, index))]))
    counts.set(term, (counts.get(term) ?? 0) + 1);
  const start = prefix.replaceAll('*', '').toLowerCase();
  return [...counts].filter(([term]) => term.startsWith(start)).sort((a, b) => b[1] - a[1]);
}

function termList(terms, removeBelow) {
  const kept = terms.filter(({ count }) => count >= removeBelow);
  return [
    leaf('numberOfTerms', kept.length),
    kept.map(({ fields, count }) =>
      tag('term', [fields.map((field) => tag('indexFields', leaves(field))), leaf('records', count)]),
    ),
  ];
}

const countWith = (records, fields) => ({
  fields,
  count: records.filter((record) =>
    fields.every(({ index, value }) => termsOf(record, index).includes(value)),
  ).length,
});

function fieldNames(params) {
  const names = required(params, 'fields')
    .split(',')
    .map((name) => name.trim());
  const refused = names.find(
    (name) =>
      !(isIndex(name) || ['lon', 'lat', 'url'].includes(name)) ||
      ['addedToIndexDate', 'name'].includes(baseOf(name)),
  );
  if (refused !== undefined)
    refuse(`Det efterfrågade fältet/indexet ${refused} finns inte eller stöds inte.`);
  return [...new Set(['itemId', ...names])];
}

function search(params, records) {
  const { sort, sortConfig, recordSchema, query } = params;
  const page = paging(params, 50);
  if (sort && !isIndex(sort)) refuse(`Sorteringsindexet ${sort} finns inte.`);
  if (sort && !SORTABLE.includes(sort)) refuse(`Indexet ${sort} kan inte användas för sortering.`);
  const fields = recordSchema === 'xml' ? fieldNames(params) : [];
  const fieldsOf = (record) =>
    fields.map((name) => valuesOf(record, name).map((value) => leaf('field', value, { name })));
  const payloadOf =
    { rdf: rdfOf, presentation: presentationOf, xml: fieldsOf }[recordSchema ?? 'rdf'] ??
    refuse(
      `Det efterfrågade recordSchema http://kulturarvsdata.se/${recordSchema}# finns inte eller stöds inte.`,
    );

  const hits = matching(records, params, 'Parserfel uppstod. Kontrollera söksträngen.');
  const key = (record) => termsOf(record, sort)[0] ?? '';
  if (sort) hits.sort((a, b) => ((key(a) > key(b)) - (key(a) < key(b))) * (sortConfig === 'desc' ? -1 : 1));
  const payloads = pageOf(hits, page)
    .map((record) => !record.dropped && payloadOf(record))
    .filter(Boolean);
  const score = leaf('rel:score', '1.0', { 'xmlns:rel': 'info:srw/extension/2/relevancy-1.0' });
  return result(
    [
      leaf('totalHits', hits.length),
      tag(
        'records',
        payloads.map((payload) => tag('record', [payload, score])),
      ),
    ],
    { method: 'search', recordSchema, fields, ...page, query },
  );
}

function statistic(params, records, query = undefined) {
  const index = required(params, 'index').split('|');
  const pairs = index.map(
    (pair) => /^([^=]+)=(.+)$/.exec(pair)?.slice(1) ?? refuse('parametern index är felskriven'),
  );
  const removeBelow = removeBelowOf(params);
  try {
    const hits = query === undefined ? records : records.filter(compileCql(query));
    let combinations = [[]];
    for (const [name, prefix] of pairs) {
      const terms = termCounts(records, name, prefix).slice(0, 1000);
      if (!isIndex(name) || combinations.length * terms.length > 20_000) throw new RangeError(name);
      combinations = combinations.flatMap((fields) =>
        terms.map(([value]) => [...fields, { index: name, value }]),
      );
    }
    const terms = combinations.map((fields) => countWith(hits, fields));
    return result(termList(terms, removeBelow), { method: 'statistic', index, removeBelow, query });
  } catch {
    return refuse('Oväntat fel uppstod', 500);
  }
}

function facet(params, records) {
  const index = required(params, 'index').split('|');
  const removeBelow = removeBelowOf(params);
  const hits = matching(records, params);
  const terms = index.flatMap((name) => {
    if (!isIndex(name)) refuse(`Okänt sökfält: ${name}`);
    const counts = new Map(termCounts(hits, name));
    return termCounts(records, name)
      .map(([value]) => ({ fields: [{ index: name, value }], count: counts.get(value) ?? 0 }))
      .sort((a, b) => b.count - a.count)
      .slice(0, 100);
  });
  return result(termList(terms, removeBelow), { method: 'facet', index, removeBelow, query: params.query });
}

function allIndexUniqueValueCount(params, records) {
  const index = params.index?.split('|') ?? COUNTED_BY_DEFAULT;
  const hits = matching(records, params);
  const counts = index.map((name) => {
    if (!isIndex(name)) refuse(`Indexet ${name} existerar inte.`);
    const uniqueValues = Math.min(100, termCounts(hits, name).length);
    return uniqueValues > 0 && tag('index', leaves({ name, uniqueValues }));
  });
  return result(counts, { method: 'allIndexUniqueValueCount', index, query: params.query });
}

function searchHelp(params, records) {
  const index = required(params, 'index').split('|');
  const prefix = (params.prefix ?? '').replace(/\*?$/, '*');
  const maxValueCount = integer(
    params.maxValueCount,
    3,
    'parametern maxValueCount måste vara ett numeriskt värde',
  );
  const terms = termCounts(records, index.at(-1), prefix).slice(0, maxValueCount > 0 ? maxValueCount : 1000);
  return result(
    [
      leaf('numberOfTerms', terms.length),
      tag(
        'terms',
        terms.map(([value, count]) => tag('term', leaves({ value, count }))),
      ),
    ],
    { method: 'searchHelp', index, maxValueCount, prefix },
  );
}

function rss(params, records) {
  const hits = pageOf(matching(records, params, 'Parser fel.'), paging(params, 100));
  if (hits.some((record) => record.dropped || record.presentation === false))
    refuse('Fel vid hämtning av data', 500);
  return feedOf(hits);
}

function getServiceOrganization({ value = 'all' }, records) {
  const codes = [...new Set(records.map(({ organization }) => organization))].filter(
    (code) => value === 'all' || code.toLowerCase() === value.toLowerCase(),
  );
  const institutions = codes.map((code) => {
    const own = records.filter(({ organization }) => organization === code);
    const known = {
      kortnamn: code.toLowerCase(),
      namnswe: own[0].organizationName,
      websida: 'https://example.org/',
    };
    const services = [...new Set(own.map(({ service }) => service))].map((namn) =>
      tag('service', leaves({ namn, beskrivning: '' })),
    );
    return tag('institution', [
      INSTITUTION_FIELDS.map((name) => leaf(name, known[name] ?? '')),
      tag('services', services),
    ]);
  });
  return result(codes.length > 0 ? institutions : '<institution/>', {
    method: 'getServiceOrganization',
    value,
  });
}

function stem({ words = refuse('Missing or empty parameter (words)') }) {
  const stems = [...new Set(analyze('text', words))];
  return result([leaf('numberOfStems', stems.length), tag('stems', leaves({ stem: stems }))], {
    method: 'stem',
    words,
  });
}

const statisticSearch = (params, records) => statistic(params, records, required(params, 'query'));

/** Each takes the parameters and the indexed records, and gives XML or throws a Refusal. */
export const METHODS = new Map(
  Object.entries({
    search,
    statistic,
    statisticSearch,
    facet,
    allIndexUniqueValueCount,
    searchHelp,
    rss,
    getServiceOrganization,
    getRelations,
    getRelationTypes,
    stem,
  }),
);
