import { load } from 'cheerio/slim';
import { z } from 'zod';
import { messageOf } from '../../../model/errors.js';
import type { ListSource, RenderedField } from './list-definition.js';
import { compileTemplate } from './template.js';

const name = z.string().trim().min(1, 'it is empty');
const names = z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(name));
const property = z.string().regex(/^P[1-9]\d*$/, 'expected a Wikidata property, such as P31');
const translated = z.union([name, z.record(z.string(), name)], 'expected a text, or one for each language');
const ignored = z.unknown().optional();

/** Text that `compile` accepts; what it throws becomes the message. */
function compiled<T>(compile: (text: string) => T): z.ZodType<T | undefined> {
  return z
    .string()
    .transform((text, context) => {
      try {
        return compile(text);
      } catch (error) {
        context.addIssue(messageOf(error));
        return z.NEVER;
      }
    })
    .optional();
}

const template = compiled(compileTemplate);
// Twig drops the line break after a tag, which would join two ids.
const idTemplate = compiled((text) => compileTemplate(text.replaceAll('\n', '\n\n')));

function toRegExp(text: string): RegExp {
  const end = text.lastIndexOf('/');
  if (!text.startsWith('/') || end === 0) throw new Error('expected /pattern/ or /pattern/flags');
  return new RegExp(text.slice(1, end), text.slice(end + 1));
}

function toCapturingRegExp(text: string): RegExp {
  const regexp = toRegExp(text);
  const groups = (new RegExp(`${regexp.source}|`, regexp.flags).exec('')?.length ?? 1) - 1;
  if (groups === 0) throw new Error('the pattern needs a (group) around the value');
  return regexp;
}

function checkSelector(selector: string): string {
  load('<p></p>')('p').is(selector);
  return selector;
}

const field = z
  .strictObject({
    column: z
      .preprocess(
        (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
        z.int('expected a column number, from 0').min(0, 'expected a column number, from 0'),
      )
      .optional(),
    type: z.enum(['html', 'image']).optional(),
    domQuery: compiled(checkSelector),
    domAttribute: name.optional(),
    replaceOld: compiled(toRegExp),
    replaceNew: z.string().optional(),
    regexp: compiled(toCapturingRegExp),
    modify: template,
    '1replaceOld': ignored,
  })
  .refine(({ column, modify }) => column !== undefined || modify, 'a field needs "column" or "modify"')
  .refine(({ replaceOld, replaceNew }) => !replaceOld || replaceNew !== undefined, {
    path: ['replaceNew'],
    message: '"replaceOld" needs it',
  });

const options = z.strictObject({
  source: z
    .url({ protocol: /^https?$/, error: "expected the wiki's address, such as https://en.wikipedia.org" })
    .transform((url) => url.replace(/\/$/, '')),
  language: name.optional(),
  pageTitleMatch: compiled((text) => (new RegExp(text), text)),
  pages: names.default([]),
  template: names.default([]),
  headerTemplate: names.default([]),
  rawIdField: z.coerce.string().optional(),
  rawIdTemplate: idTemplate,
  rawAnchorField: name.optional(),
  rawAnchorTemplate: template,
  rawWikidataField: name.optional(),
  renderedIdField: name.optional(),
  renderedIdTemplate: idTemplate,
  renderedAnchorField: name.optional(),
  renderedAnchorTemplate: template,
  renderedWikidataField: name.optional(),
  renderedTableClass: compiled((text) => checkSelector(`table.${text}`).slice('table.'.length)),
  renderedFields: z.record(z.string(), field).default({}),
  wikidataFields: z.array(z.strictObject({ property, field: ignored })).default([]),
  wikidataIdTemplate: idTemplate,
  wikidataIdProperty: property.optional(),
  wikidataListProperty: property.optional(),
  idToQuery: template,
  searchIdPrefix: z.string().optional(),
  searchIdSuffix: z.string().optional(),
  renderedTableRowPrefix: ignored,
  renderedIdInCiteURL: ignored,
});

function toSource(given: z.infer<typeof options>): ListSource {
  return {
    source: given.source,
    language: given.language,
    pageTitleMatch: given.pageTitleMatch,
    pages: given.pages,
    templates: given.template,
    headerTemplates: given.headerTemplate,
    raw: {
      idField: given.rawIdField,
      idTemplate: given.rawIdTemplate,
      anchorField: given.rawAnchorField,
      anchorTemplate: given.rawAnchorTemplate,
      wikidataField: given.rawWikidataField,
    },
    rendered: {
      idField: given.renderedIdField,
      idTemplate: given.renderedIdTemplate,
      anchorField: given.renderedAnchorField,
      anchorTemplate: given.renderedAnchorTemplate,
      wikidataField: given.renderedWikidataField,
    },
    renderedTableClass: given.renderedTableClass,
    renderedFields: Object.entries(given.renderedFields).map(([name, rule]): RenderedField => ({
      name,
      ...rule,
    })),
    wikidataFields: given.wikidataFields.map(({ property }) => property),
    wikidataIdTemplate: given.wikidataIdTemplate,
    wikidataIdProperty: given.wikidataIdProperty,
    wikidataListProperty: given.wikidataListProperty,
    idToQuery: given.idToQuery,
    searchIdPrefix: given.searchIdPrefix,
    searchIdSuffix: given.searchIdSuffix,
  };
}

export const sourceSchema = options.transform(toSource);

export const fileSchema = z.strictObject({
  title: translated.optional(),
  organisation: ignored,
  'openstreetmap-tag': ignored,
  param: z.unknown(),
  plinth: ignored,
});
