import { z } from 'zod';
import { isDefined } from '../../../util/lists.js';
import { normalizeUrl } from '../../../normalize/url.js';
import { UpstreamError } from '../../../upstream/upstream-error.js';
import { attributeOf, child, children, textOf, type XmlElement } from '../xml.js';

const optionalText = z.string().optional();

export const statisticSchema = z.object({
  values: z.array(z.object({ index: z.string(), value: z.string() })),
  count: z.number(),
});
export const valueCountSchema = z.object({ value: z.string(), count: z.number() });
export const uniqueValueCountSchema = z.object({ index: z.string(), count: z.number() });
export const relationSchema = z.object({ type: z.string(), uri: z.string(), deduced: z.boolean() });
export const relationTypeSchema = z.object({ name: z.string(), title: optionalText, reverse: optionalText });
export const organizationSchema = z.object({
  code: z.string(),
  swedishName: optionalText,
  englishName: optionalText,
  swedishDescription: optionalText,
  englishDescription: optionalText,
  address: z.array(z.string()),
  email: optionalText,
  url: optionalText,
  sochPageUrl: optionalText,
  imageUrl: optionalText,
  thumbnailUrl: optionalText,
  services: z.array(z.object({ name: z.string(), description: optionalText })),
});

export type Statistic = z.output<typeof statisticSchema>;
export type ValueCount = z.output<typeof valueCountSchema>;
export type UniqueValueCount = z.output<typeof uniqueValueCountSchema>;
export type Relation = z.output<typeof relationSchema>;
export type RelationType = z.output<typeof relationTypeSchema>;
export type Organization = z.output<typeof organizationSchema>;

export function countIn(element: XmlElement, name: string): number {
  const text = textOf(element, name) ?? '';
  if (!/^\d{1,9}$/.test(text)) throw new UpstreamError(`the reply has no number in <${name}>`);
  return Number(text);
}

export function readStatistics(result: XmlElement): Statistic[] {
  return children(result, 'term').map((term) => ({
    values: children(term, 'indexFields').map((field) => ({
      index: textOf(field, 'index') ?? '',
      value: textOf(field, 'value') ?? '',
    })),
    count: countIn(term, 'records'),
  }));
}

export function readUniqueValueCounts(result: XmlElement): UniqueValueCount[] {
  return children(result, 'index').map((index) => ({
    index: textOf(index, 'name') ?? '',
    count: countIn(index, 'uniqueValues'),
  }));
}

export function readSuggestions(result: XmlElement): ValueCount[] {
  return children(child(result, 'terms'), 'term').map((term) => ({
    value: textOf(term, 'value') ?? '',
    count: countIn(term, 'count'),
  }));
}

export function readOrganizations(result: XmlElement): Organization[] {
  return children(result, 'institution').flatMap((institution) => {
    const text = (name: string): string | undefined => textOf(institution, name);
    const code = text('kortnamn');
    // An unknown code is answered with one empty institution.
    if (code === undefined) return [];
    return {
      code,
      swedishName: text('namnswe'),
      englishName: text('namneng'),
      swedishDescription: text('beskrivswe'),
      englishDescription: text('beskriveng'),
      address: ['adress1', 'adress2', 'postadress'].map(text).filter(isDefined),
      email: text('epostkontaktperson'),
      url: normalizeUrl(text('websida')),
      sochPageUrl: normalizeUrl(text('websidaKS')),
      imageUrl: normalizeUrl(text('lowressurl')),
      thumbnailUrl: normalizeUrl(text('thumbnailurl')),
      services: children(child(institution, 'services'), 'service').flatMap((service) => {
        const name = textOf(service, 'namn');
        return name === undefined ? [] : { name, description: textOf(service, 'beskrivning') };
      }),
    };
  });
}

export function readRelations(result: XmlElement): Relation[] {
  return children(child(result, 'relations'), 'relation').map((relation) => ({
    type: attributeOf(relation, 'type') ?? '',
    uri: textOf(relation) ?? '',
    deduced: attributeOf(relation, 'source') === 'deduced',
  }));
}

export function readRelationTypes(result: XmlElement): RelationType[] {
  return children(child(result, 'relationTypes'), 'relationType').map((type) => ({
    name: attributeOf(type, 'name') ?? '',
    title: attributeOf(type, 'title'),
    reverse: attributeOf(type, 'reverse'),
  }));
}

export function readStems(result: XmlElement): string[] {
  return children(child(result, 'stems'), 'stem')
    .map((stem) => textOf(stem))
    .filter(isDefined)
    .sort();
}
