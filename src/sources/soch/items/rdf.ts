import { isDefined, uniqueBy } from '../../../util/lists.js';
import { normalizeUrl } from '../../../normalize/url.js';
import { child, type XmlElement } from '../xml.js';
import { readGeometry } from './gml.js';
import { FOAF, GEO, Subject, valueOf } from './graph.js';
import type { SochContext, SochDetails, SochImage, SochItem } from './item.js';
import { licenseOf } from './licenses.js';
import { xmlIn } from './literal.js';
import { readPresentation } from './presentation.js';

/** Properties whose value may be an address, and yet is no other record. */
const NOT_RELATIONS =
  /^(item.*|type|url|thumbnail|image|media|context.*|subject|theme|collection|dataQuality|.*Auth|.*Id|country|county|municipality|province|parish)$/;

/** Takes an `rdf:RDF`, or the search record that holds one. The RDF fills in what the presentation lacks. */
export function readRdf(element: XmlElement): SochItem {
  const entity = Subject.entityIn(child(element, 'RDF') ?? element);
  const warnings: string[] = [];
  const shown = readPresentation(xmlIn(entity.elements('presentation')[0], warnings));
  const details = readDetails(entity, warnings);
  const images = entity.nodes('image').map(readImage);
  const description = details.descriptions.find(({ type = 'beskrivning' }) => /beskrivning/i.test(type));
  return {
    ...shown,
    uri: entity.uri ?? shown.uri,
    type: shown.type ?? details.type,
    label: shown.label ?? entity.value('itemLabel'),
    description: shown.description ?? description?.value,
    tags: shown.tags.length > 0 ? shown.tags : details.keywords,
    point: shown.point ?? details.contexts.find(({ point }) => point)?.point,
    images: images.length > 0 ? images : shown.images,
    organization: shown.organization ?? entity.value('serviceOrganization'),
    service: shown.service ?? details.serviceName,
    htmlUrl: shown.htmlUrl ?? details.url,
    warnings: [...new Set([...shown.warnings, ...warnings])],
    details,
  };
}

function readDetails(entity: Subject, warnings: string[]): SochDetails {
  const typed = (property: string, part: string): SochDetails['names'] => [
    ...entity
      .nodes(property)
      .flatMap((node) => node.values(part).map((value) => ({ type: node.value('type'), value }))),
    ...entity.values(property).map((value) => ({ value })),
  ];
  const contexts = entity.nodes('context');
  return {
    type: codeIn(entity.value('itemType')),
    title: entity.value('itemTitle'),
    serviceName: entity.value('serviceName'),
    url: normalizeUrl(entity.value('url')),
    createdDate: entity.value('createdDate'),
    lastChangedDate: entity.value('lastChangedDate'),
    names: typed('itemName', 'name'),
    descriptions: typed('itemDescription', 'desc'),
    numbers: typed('itemNumber', 'number'),
    materials: typed('itemMaterial', 'material'),
    specifications: typed('itemSpecification', 'spec'),
    inscriptions: typed('itemInscription', 'text'),
    keywords: entity.values('itemKeyWord'),
    classes: entity.values('itemClassName'),
    collections: entity.values('collection'),
    subjects: entity.values('subject').map(codeIn).filter(isDefined),
    techniques: entity.values('itemTechnique'),
    styles: entity.values('itemStyle'),
    colors: entity.values('itemColor'),
    motiveWords: entity.values('itemMotiveWord'),
    contexts: contexts.map((context) => readContext(context, warnings)),
    relations: uniqueBy([entity, ...contexts].flatMap(relationsOf), ({ type, uri }) => `${type} ${uri}`),
  };
}

function readContext(context: Subject, warnings: string[]): SochContext {
  const person = (name: string): string | undefined => context.value(name, FOAF) ?? context.value(name);
  const area = (name: string): string | undefined => codeIn(context.value(name) ?? context.value(name, GEO));
  const nameInParts = [person('firstName'), person('surname')].filter(isDefined).join(' ') || undefined;
  return {
    superType: codeIn(context.value('contextSuperType')),
    type: codeIn(context.value('contextType')),
    label: context.value('contextLabel'),
    eventName: context.value('eventName'),
    fromTime: context.value('fromTime'),
    toTime: context.value('toTime'),
    fromPeriod: context.value('fromPeriodName'),
    toPeriod: context.value('toPeriodName'),
    name: person('name') ?? person('fullName') ?? nameInParts,
    title: person('title'),
    organization: person('organization'),
    placeName: context.value('placeName'),
    country: context.value('countryName'),
    countryCode: area('country')?.toUpperCase(),
    county: context.value('countyName'),
    countyCode: area('county'),
    municipality: context.value('municipalityName'),
    municipalityCode: area('municipality'),
    province: context.value('provinceName'),
    parish: context.value('parishName'),
    point: readGeometry(xmlIn(context.elements('coordinates')[0], warnings), warnings),
  };
}

function readImage(image: Subject): SochImage {
  return {
    thumbnailUrl: normalizeUrl(image.value('thumbnailSource')),
    lowresUrl: normalizeUrl(image.value('lowresSource')),
    highresUrl: normalizeUrl(image.value('highresSource')),
    byline: image.value('byline'),
    motive: image.values('mediaMotiveWord').join(', ') || undefined,
    copyright: image.value('copyright'),
    license: licenseOf(image.value('mediaLicense'), image.value('mediaLicenseUrl')),
  };
}

function relationsOf({ properties }: Subject): SochDetails['relations'] {
  return properties.flatMap((property) => {
    const uri = valueOf(property) ?? '';
    // CIDOC CRM names start with a number, as in "P94B.was_created_by".
    const type = property.name.replace(/^P\d+[A-Z]?[._]/, '');
    return /^https?:\/\/\S+$/.test(uri) && !NOT_RELATIONS.test(type) ? [{ type, uri }] : [];
  });
}

function codeIn(uri: string | undefined): string | undefined {
  return uri?.slice(uri.lastIndexOf('#') + 1).toLowerCase();
}
