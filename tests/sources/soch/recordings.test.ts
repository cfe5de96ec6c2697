import { escapeUTF8 } from 'entities';
import { parseYears } from '../../../src/normalize/years.js';
import {
  entityIdOf,
  readPresentation,
  readRdf,
  sochItemSchema,
} from '../../../src/sources/soch/items/index.js';
import { readLocation } from '../../../src/sources/soch/mapping/location.js';
import { toRecords } from '../../../src/sources/soch/mapping/records.js';
import { child, children, parseXml } from '../../../src/sources/soch/xml.js';
import { readShared, readSharedJson } from '../../support/shared-data.js';
import { describeWithSharedData } from '../../support/with-shared-data.js';

const isAttribute = (key) => /^(xmlns:.*|type|format|srsName|cs|ts|decimal)$/.test(key);

/** Undoes the upstream's conversion of XML to JSON. */
function toXml(name, value) {
  if (Array.isArray(value)) return value.map((one) => toXml(name, one)).join('');
  if (typeof value !== 'object') return `<${name}>${escapeUTF8(String(value))}</${name}>`;
  const { content = '', ...rest } = value;
  const isOwn = ([key]) => isAttribute(key) && !(name === 'item' && key === 'type');
  const attributes = Object.entries(rest)
    .filter(isOwn)
    .map(([key, text]) => ` ${key}="${text}"`);
  const inner = Object.entries(rest)
    .filter((entry) => !isOwn(entry))
    .map(([key, part]) => toXml(key, part));
  return `<${name}${attributes.join('')}>${escapeUTF8(String(content))}${inner.join('')}</${name}>`;
}

function jsonLdToXml({ '@graph': graph, '@context': context }) {
  const id = (uri, name) => (uri.startsWith('_:') ? `rdf:nodeID="${uri.slice(2)}"` : `rdf:${name}="${uri}"`);
  const property = (name) => (value) =>
    value['@id'] ? `<${name} ${id(value['@id'], 'resource')}/>` : toXml(name, value['@value'] ?? value);
  const nodes = graph.map(({ '@id': uri, '@type': type, ...rest }) => {
    const properties = Object.entries(rest).flatMap(([name, values]) => [values].flat().map(property(name)));
    return `<${type} ${id(uri, 'about')}>${properties.join('')}</${type}>`;
  });
  const prefixes = Object.entries(context).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);
  return `<rdf:RDF ${prefixes.join(' ')}>${nodes.join('')}</rdf:RDF>`;
}

const recordsIn = (xml) => children(child(parseXml(xml), 'records'), 'record');
const presented = (name) =>
  recordsIn(toXml('result', readSharedJson(`soch/live-2026/ksamsok-${name}.json`).result)).map(
    readPresentation,
  );
const SPRING = 'raa/lamning/adc490ba-871a-45bd-8e3d-0a27761b3b6c';
const AT_THE_SPRING = { longitude: 15.456428761252013, latitude: 60.73368161435678 };

describeWithSharedData('recorded SOCH responses', () => {
  it('give monuments in a presentation their point and place', () => {
    const [spring] = presented('search-646-presentation-single');
    expect(spring).toMatchObject({ idLabel: 'L2001:646', tags: ['Mas-källa'], point: AT_THE_SPRING });
    expect(entityIdOf(spring)).toBe(`soch:landmark:${SPRING}`);
    const inBox = {
      municipality: 'Falun',
      region: 'Dalarna',
      point: { longitude: expect.closeTo(15.55, 1), latitude: expect.closeTo(60.66, 1) },
    };
    expect(presented('search-bbox-presentation').map((item) => readLocation(item, []))).toMatchObject([
      inBox,
      inBox,
      inBox,
    ]);
  });

  it('give a document and a photograph no entity', () => {
    const items = presented('itemid-rok-1-1');
    expect(items.map(entityIdOf)).toEqual([undefined, undefined]);
    expect(readLocation(items[0], [])).toMatchObject({ municipality: 'Ödeshög', district: 'Rök' });
    expect(items[1].images[0].license).toMatchObject({ name: 'Public Domain Mark 1.0', commercialUse: true });
  });

  it('give a whole landmark from RDF with escaped literals', () => {
    const item = readRdf(
      parseXml(jsonLdToXml(readSharedJson('soch/live-2026/ksamsok-jsonld-L2001-646.json'))),
    );
    expect(item.details.descriptions).toHaveLength(8);
    expect(item.details.keywords).toEqual(['Mas-källa']);
    expect(toRecords(item, 0)).toMatchObject([
      {
        name: 'Källa med tradition',
        identifiers: [`kulturarvsdata:${SPRING}`, 'kulturarvsdata:raa/fmi/10234200270001'],
        location: { point: AT_THE_SPRING, municipality: 'Falun', district: 'Bjursås', country: 'SE' },
        warnings: [],
      },
    ]);
  });

  it('give 14 photographs whose subjects are split over several elements', () => {
    const items = recordsIn(readShared('soch/recorded/search-rdf-katt.xml')).map(readRdf);
    expect(
      items.map((item) => [
        sochItemSchema.parse(item).details.type,
        item.images.length,
        item.warnings,
        entityIdOf(item),
      ]),
    ).toEqual(Array(14).fill(['photo', 1, [], undefined]));
    expect(items[0].images[0]).toMatchObject({
      byline: 'Lundberg, Bengt A',
      license: { name: 'CC BY 2.5 SE' },
    });
    expect(items[0].details.contexts).toMatchObject([
      { municipalityCode: '1265', name: 'Lundberg, Bengt A' },
    ]);
  });

  it('give every point and time label of 2018', () => {
    const items = readShared('soch/recorded/presentation-items-2018.ndjson')
      .trim()
      .split('\n')
      .map((line) => readPresentation(parseXml(toXml('item', { ...JSON.parse(line), googleVision: '' }))));
    expect(items).toHaveLength(36);
    expect(items.filter(({ point }) => point)).toHaveLength(27);
    const times = items.flatMap(({ contexts }) => contexts.flatMap(({ time }) => time ?? []));
    expect(times.map((time) => String(parseYears(time).to))).toEqual(
      times.map(() => expect.stringMatching(/^\d{4}$/)),
    );
    expect(times).toContain('1880-tal [troligt]');
  });

  it("give the server's own samples their relations, people and points", () => {
    const [helmet, tram] = ['alla_index_1.1', 'media'].map((name) =>
      readRdf(parseXml(readShared(`soch/upstream-test/${name}.rdf`))),
    );
    expect(helmet.details.relations).toHaveLength(24);
    expect(helmet.details.contexts.map(({ name }) => name)).toEqual(['Kunz Lochner', 'Gustav Vasa']);
    expect(helmet.details.materials).toEqual([{ type: 'Huvudmaterial', value: 'metall' }]);
    expect(tram.point).toEqual({ longitude: 20.018206, latitude: 50.073491 });
    expect(tram.details.names).toHaveLength(6);
  });
});
