import { BUILD_DATE, licenseUri, pointOf, superTypeOf, TYPES, uriOf } from './soch-records.js';

export class Refusal extends Error {
  constructor(
    readonly status,
    message,
  ) {
    super(message);
  }
}

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const KSAMSOK = 'http://kulturarvsdata.se/ksamsok#';
const RESOURCES = 'http://kulturarvsdata.se/resurser/';
const RELATION_PREFIXES = { replaces: 'dcterms', sameAs: 'owl' };

const escape = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** An element whose content is XML, or nested lists of it. */
export function tag(name, content, attributes = {}) {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escape(value)}"`);
  return `<${name}${written.join('')}>${[content].flat(Infinity).filter(Boolean).join('')}</${name}>`;
}

/** An element of text, or nothing for an absent value. */
export const leaf = (name, text, attributes = {}) =>
  text === undefined ? '' : tag(name, escape(text), attributes);

/** One element for each value, and for each member of a list. */
export const leaves = (values, prefix = '') =>
  Object.entries(values).map(([name, value]) => [value].flat().map((text) => leaf(prefix + name, text)));

const resource = (name, uri) => uri && tag(name, '', { 'rdf:resource': uri });

const point = (at) =>
  tag('gml:Point', leaf('gml:coordinates', at.join(','), { cs: ',', decimal: '.', ts: ' ' }), {
    'xmlns:gml': 'http://www.opengis.net/gml',
    srsName: 'EPSG:4326',
  });

function contextLabels({ event, from, to, name, county, municipality, parish, placeLabel, timeLabel }) {
  return {
    event,
    placeLabel:
      placeLabel ?? (municipality && ['Sverige', county, municipality, parish].filter(Boolean).join(', ')),
    timeLabel: timeLabel ?? (from && [...new Set([from, to ?? from])].join(' - ')),
    nameLabel: name,
  };
}

export function presentationOf(record) {
  if (record.presentation === false) return undefined;
  const at = pointOf(record);
  const pres = (values) => leaves(values, 'pres:');
  return tag(
    'pres:item',
    [
      pres({
        version: '1.11',
        entityUri: record.uri,
        type: TYPES[record.type],
        id: record.path.split('/')[2],
        idLabel: record.number,
        itemLabel: record.label,
        tag: record.keywords,
        description: record.description,
      }),
      record.contexts.map((context) => tag('pres:context', pres(contextLabels(context)))),
      at && tag('georss:where', point(at), { 'xmlns:georss': 'http://www.georss.org/georss' }),
      record.images.map(({ byline, motive, copyright, license, licenseUrl, ...sources }) =>
        tag('pres:image', [
          Object.entries(sources).map(([type, url]) => leaf('pres:src', url, { type })),
          pres({ byline, motive, copyright, mediaLicense: licenseUri(license), mediaLicenseUrl: licenseUrl }),
        ]),
      ),
      tag(
        'pres:representations',
        Object.entries({ HTML: 'html', Presentation: 'xml', RDF: 'rdf' }).map(([format, segment]) =>
          leaf('pres:representation', uriInFormat(record.path, segment), { format }),
        ),
      ),
      pres({
        organization: record.organizationName,
        organizationShort: record.organization,
        service: record.service,
        buildDate: BUILD_DATE,
      }),
    ],
    { 'xmlns:pres': 'http://kulturarvsdata.se/presentation#' },
  );
}

export const uriInFormat = (path, format) => uriOf(format ? path.replace(/[^/]+$/, `${format}/$&`) : path);

const ksam = (values) => leaves(values, 'ksam:');

function contextProperties(context) {
  const geometry = context.gml ?? (context.at && point(context.at));
  return [
    resource('ksam:contextSuperType', context.type && `${RESOURCES}ContextSuperType#${superTypeOf(context)}`),
    resource('ksam:contextType', context.type && `${RESOURCES}ContextType#${context.type}`),
    ksam({
      contextLabel: context.event,
      fromTime: context.from,
      toTime: context.to,
      placeName: context.place,
      parishName: context.parish,
      municipalityName: context.municipality,
      countyName: context.county,
    }),
    leaves({ name: context.name, title: context.role }, 'foaf:'),
    geometry && tag('ksam:coordinates', geometry, { 'rdf:parseType': 'Literal' }),
  ];
}

const imageProperties = (image) => [
  ksam({
    thumbnailSource: image.thumbnail,
    lowresSource: image.lowres,
    highresSource: image.highres,
    byline: image.byline,
    copyright: image.copyright,
    mediaMotiveWord: image.motive,
  }),
  resource('ksam:mediaLicense', licenseUri(image.license)),
  resource('ksam:mediaLicenseUrl', image.licenseUrl),
];

/** As upstream, the blank nodes stand beside the entity, which is split over two descriptions. */
export function rdfOf(record) {
  const nodes = [
    ...record.contexts.map((context) => ['context', contextProperties(context)]),
    ...record.images.map((image) => ['image', imageProperties(image)]),
    ...record.classes.map((name) => ['itemName', ksam({ type: 'Typ', name })]),
    ...record.materials.map((material) => ['itemMaterial', ksam({ type: 'Material', material })]),
    record.description && ['itemDescription', ksam({ type: 'Beskrivning', desc: record.description })],
    record.number && ['itemNumber', ksam({ type: 'Nummer', number: record.number })],
  ].filter(Boolean);
  const about = { 'rdf:about': record.uri };
  const presentation = presentationOf(record);
  return tag(
    'rdf:RDF',
    [
      tag(
        'rdf:Description',
        [
          resource('rdf:type', `${KSAMSOK}Entity`),
          resource('ksam:itemType', `${RESOURCES}EntityType#${record.type}`),
          resource('ksam:itemLicense', licenseUri('cc0')),
          ksam({
            itemLabel: record.label,
            itemTitle: record.title,
            itemClassName: record.classes,
            itemKeyWord: record.keywords,
            collection: record.collections,
            serviceName: record.service,
            serviceOrganization: record.organization,
            url: record.url,
            thumbnail: record.images[0]?.thumbnail,
            buildDate: BUILD_DATE,
          }),
          record.relations.map(([type, target]) =>
            resource(`${RELATION_PREFIXES[type] ?? 'ksam'}:${type}`, uriOf(target)),
          ),
          presentation && tag('ksam:presentation', presentation, { 'rdf:parseType': 'Literal' }),
          record.rdf,
        ],
        about,
      ),
      nodes.map(([property, content], index) =>
        tag(
          'rdf:Description',
          [resource('rdf:type', KSAMSOK + property[0].toUpperCase() + property.slice(1)), content],
          { 'rdf:nodeID': `b${index}` },
        ),
      ),
      tag(
        'rdf:Description',
        nodes.map(([property], index) => tag(`ksam:${property}`, '', { 'rdf:nodeID': `b${index}` })),
        about,
      ),
    ],
    {
      'xmlns:rdf': RDF,
      'xmlns:ksam': KSAMSOK,
      'xmlns:foaf': 'http://xmlns.com/foaf/0.1/',
      'xmlns:owl': 'http://www.w3.org/2002/07/owl#',
      'xmlns:dcterms': 'http://purl.org/dc/terms/',
    },
  );
}

export function successorList({ uri, replacedBy }) {
  const links = ['dcterms:isReplacedBy', 'ldp:contains'].map((name) =>
    replacedBy.map((path) => resource(name, uriOf(path))),
  );
  return tag('rdf:RDF', tag('ldp:BasicContainer', links, { 'rdf:about': uri }), {
    'xmlns:rdf': RDF,
    'xmlns:dcterms': 'http://purl.org/dc/terms/',
    'xmlns:ldp': 'http://www.w3.org/ns/ldp#',
  });
}

export function feedOf(records) {
  const items = records.map((record) => {
    const [longitude, latitude] = pointOf(record) ?? [];
    const image = record.images.find(({ lowres, thumbnail }) => lowres && thumbnail);
    return tag('item', [
      leaves({
        title: record.title ?? record.label,
        link: uriInFormat(record.path, 'html'),
        description: record.description,
        pubDate: new Date(BUILD_DATE).toUTCString(),
        guid: record.uri,
        'geo:lat': latitude,
        'geo:long': longitude,
      }),
      image && [
        tag('media:content', '', { url: image.lowres, type: 'image/jpeg' }),
        tag('media:thumbnail', '', { url: image.thumbnail }),
        leaf('media:keywords', record.keywords.join(', ')),
      ],
    ]);
  });
  const channel = leaves({
    title: 'K-samsök sökresultat',
    link: 'http://www.kulturarvsdata.se',
    description: 'Sökresultat av en sökning mot K-samsök API',
  });
  return tag('rss', tag('channel', [channel, items]), {
    version: '2.0',
    'xmlns:geo': 'http://www.w3.org/2003/01/geo/wgs84_pos#',
    'xmlns:media': 'http://search.yahoo.com/mrss/',
  });
}
