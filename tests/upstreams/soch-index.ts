import { BUILD_DATE, licenseUri, pointOf, superTypeOf, TYPES } from './soch-records.js';

const flag = (value) => (value ? 'j' : 'n');
const year = (time) => /^-?\d+/.exec(time ?? '')?.[0];
const ofImages = (key) => (record) => record.images.map((image) => image[key]);
const unfilled = (names) => Object.fromEntries(names.split(' ').map((name) => [name, () => []]));
const itemText = (record) => [record.label, record.title, record.classes, record.keywords, record.materials];
const allText = (record) => [
  itemText(record),
  record.description,
  record.number,
  ['place', 'actor'].map((index) => valuesOf(record, index)),
];

const OF_RECORD = {
  ...unfilled(
    'itemSuperType dataQuality createdDate lastChangedDate multipleReplaces subject theme mediaType itemTechnique itemStyle itemColor itemClass itemMotiveWord mediaMotiveWord itemSpecification',
  ),
  text: allText,
  strict: allText,
  item: itemText,
  itemId: (record) => record.uri,
  itemType: (record) => TYPES[record.type],
  itemLabel: (record) => record.label,
  itemTitle: (record) => record.title,
  itemName: (record) => record.classes,
  itemClassName: (record) => record.classes,
  itemKeyWord: (record) => record.keywords,
  itemMaterial: (record) => record.materials,
  itemNumber: (record) => record.number,
  itemDescription: (record) => record.description,
  itemLicense: () => licenseUri('cc0'),
  collection: (record) => record.collections,
  serviceName: (record) => record.service,
  serviceOrganization: (record) => record.organization,
  buildDate: () => BUILD_DATE,
  addedToIndexDate: () => BUILD_DATE,
  mediaLicense: (record) => record.images.map(({ license }) => licenseUri(license)),
  byline: ofImages('byline'),
  copyright: ofImages('copyright'),
  thumbnail: (record) => record.images[0]?.thumbnail,
  thumbnailSource: ofImages('thumbnail'),
  lowresSource: ofImages('lowres'),
  highresSource: ofImages('highres'),
  geoDataExists: (record) => flag(record.contexts.some(({ at, gml }) => at ?? gml)),
  thumbnailExists: (record) => flag(record.images.some(({ thumbnail }) => thumbnail)),
  timeInfoExists: (record) => flag(record.contexts.some(({ from, to }) => from ?? to)),
};

const OF_CONTEXT = {
  ...unfilled(
    'fromPeriodName toPeriodName countryName provinceName firstName surname organization gender century decade',
  ),
  contextType: (context) => context.type,
  contextLabel: (context) => context.event,
  fromTime: (context) => year(context.from),
  toTime: (context) => year(context.to),
  time: (context) => [context.from, context.to],
  place: (context) => [context.place, context.parish, context.municipality, context.county],
  placeName: (context) => context.place,
  parishName: (context) => context.parish,
  municipalityName: (context) => context.municipality,
  countyName: (context) => context.county,
  actor: (context) => context.name,
  name: (context) => context.name,
  fullName: (context) => context.name,
  title: (context) => context.role,
};

const CONTEXT_PREFIX =
  /^(create|interact|design|produce|start|find|transact|explore|own|use|reproduce|display|act|dismiss|stop)_/;
const STEMMED = ['text', 'item', 'itemDescription', 'time'];

export const baseOf = (index) => index.replace(CONTEXT_PREFIX, '');
export const isIndex = (index) => Object.hasOwn(OF_RECORD, index) || Object.hasOwn(OF_CONTEXT, baseOf(index));
export const isYearIndex = (index) => ['fromTime', 'toTime', 'century', 'decade'].includes(baseOf(index));
export const isWordIndex = (index) => [...STEMMED, 'strict', 'place', 'actor'].includes(baseOf(index));

/** Cruder than the upstream's Snowball stemmer: it only drops the common endings of nouns. */
export const stem = (word) => word.replace(/(?<=.{3})(arna|erna|orna|ens|ar|er|or|en|a|e)$/, '');

/** The values as stored, which is how `fields` gives them. */
export function valuesOf(record, index) {
  if (index === 'url') return [record.url];
  if (index === 'lon' || index === 'lat') return [pointOf(record)?.[index === 'lon' ? 0 : 1]];
  const prefix = CONTEXT_PREFIX.exec(index)?.[1];
  const values =
    OF_RECORD[index]?.(record) ??
    record.contexts
      .filter((context) => !prefix || [context.type, superTypeOf(context)].includes(prefix))
      .map((context) => OF_CONTEXT[baseOf(index)]?.(context));
  return [values].flat(Infinity).filter((value) => value !== undefined);
}

/** The terms that a value becomes in an index, whether it is stored or searched for. */
export function analyze(index, value) {
  if (index === 'itemId') return [value];
  if (!isWordIndex(index)) return [value.toLowerCase()];
  const words = value.toLowerCase().match(/[\p{L}\p{N}*?]+/gu) ?? [];
  return STEMMED.includes(baseOf(index)) ? words.map(stem) : words;
}

export const termsOf = (record, index) => valuesOf(record, index).flatMap((value) => analyze(index, value));
