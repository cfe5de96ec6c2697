import { z } from 'zod';
import type { ListSource, RenderedField } from './list-definition.js';
import * as value from './value-schemas.js';

const { name, ignored } = value;

const field = z
  .strictObject({
    column: value.column.optional(),
    type: z.enum(['html', 'image']).optional(),
    domQuery: value.selector.optional(),
    domAttribute: name.optional(),
    replaceOld: value.slashedPattern.optional(),
    replaceNew: z.string().optional(),
    regexp: value.capturingPattern.optional(),
    modify: value.template.optional(),
    // The package's own definitions switch replaceOld off this way.
    '1replaceOld': ignored,
  })
  .refine(({ column, modify }) => column !== undefined || modify, 'a field needs "column" or "modify"')
  .refine(({ replaceOld, replaceNew }) => !replaceOld || replaceNew !== undefined, {
    path: ['replaceNew'],
    error: '"replaceOld" needs it',
  });

const options = z.strictObject({
  source: z
    .url({ protocol: /^https?$/, error: "expected the wiki's address, such as https://en.wikipedia.org" })
    .transform((url) => url.replace(/\/$/, '')),
  language: name.optional(),
  pageTitleMatch: value.barePattern.optional(),
  pages: value.names.default([]),
  template: value.names.default([]),
  headerTemplate: value.names.default([]),
  rawIdField: value.fieldName.optional(),
  rawIdTemplate: value.idTemplate.optional(),
  rawAnchorField: value.fieldName.optional(),
  rawAnchorTemplate: value.template.optional(),
  rawWikidataField: value.fieldName.optional(),
  renderedIdField: value.fieldName.optional(),
  renderedIdTemplate: value.idTemplate.optional(),
  renderedAnchorField: value.fieldName.optional(),
  renderedAnchorTemplate: value.template.optional(),
  renderedWikidataField: value.fieldName.optional(),
  renderedTableClass: value.className.optional(),
  renderedFields: z.record(z.string(), field).default({}),
  wikidataFields: z.array(z.strictObject({ property: value.property, field: ignored })).default([]),
  wikidataIdTemplate: value.idTemplate.optional(),
  wikidataIdProperty: value.property.optional(),
  wikidataListProperty: value.property.optional(),
  idToQuery: value.template.optional(),
  searchIdPrefix: z.string().optional(),
  searchIdSuffix: z.string().optional(),
  renderedTableRowPrefix: ignored,
  renderedIdInCiteURL: ignored,
});

type Options = z.infer<typeof options>;

/** Each of these faults would otherwise show only as a list with no rows or no links. */
function checkTogether(given: Options, context: z.RefinementCtx): void {
  const fault = (key: keyof Options, message: string): void => {
    context.addIssue({ code: 'custom', path: [key], message });
  };
  if (given.template.length === 0 && Object.keys(given.renderedFields).length === 0) {
    fault('template', 'a source needs this, or "renderedFields"');
  }
  for (const key of ['renderedIdField', 'renderedAnchorField', 'renderedWikidataField'] as const) {
    const named = given[key];
    if (named && !Object.hasOwn(given.renderedFields, named)) fault(key, `renderedFields has no "${named}"`);
  }
  if (given.wikidataListProperty && !given.wikidataIdProperty) {
    fault('wikidataIdProperty', '"wikidataListProperty" needs it');
  }
}

function toSource(given: Options): ListSource {
  return {
    source: given.source,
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

export const sourceSchema = options.superRefine(checkTogether).transform(toSource);

export const fileSchema = z.strictObject({
  title: z.union([name, z.record(z.string(), name)], 'expected a text, or one for each language').optional(),
  organisation: ignored,
  'openstreetmap-tag': ignored,
  param: z.union(
    [z.looseObject({}), z.array(z.unknown()).min(1, 'it is empty')],
    'expected a source, or a list of them',
  ),
  plinth: ignored,
});
