import type { TwigTemplate } from './template.js';

/** A definition file of wikipedia-list-extractor, checked and compiled. */
export interface ListDefinition {
  /** The file's name without its extension. */
  id: string;
  /** In English if there is one, else in the first language given, else the id. */
  title: string;
  sources: ListSource[];
  /** The `plinth` section as written, or undefined. */
  mapping: unknown;
}

export interface ListSource {
  /** The wiki's address with no trailing slash, such as https://de.wikipedia.org. */
  source: string;
  /** As written, for a search's intitle://. To test a title, use `coversPage`. */
  pageTitleMatch?: string | undefined;
  /** The whole list, if the definition names its pages. */
  pages: string[];
  /** Empty when the rows are those of a plain table. */
  templates: string[];
  headerTemplates: string[];
  raw: RowNaming;
  rendered: RowNaming;
  renderedTableClass?: string | undefined;
  /** Empty when the rendered page is not needed. */
  renderedFields: RenderedField[];
  /** The properties of `wikidataFields`. */
  wikidataFields: string[];
  wikidataIdTemplate?: TwigTemplate | undefined;
  wikidataIdProperty?: string | undefined;
  wikidataListProperty?: string | undefined;
  idToQuery?: TwigTemplate | undefined;
  searchIdPrefix?: string | undefined;
  searchIdSuffix?: string | undefined;
}

/** The five options that exist with both prefixes, "raw" and "rendered". */
interface RowNaming {
  idField?: string | undefined;
  idTemplate?: TwigTemplate | undefined;
  anchorField?: string | undefined;
  anchorTemplate?: TwigTemplate | undefined;
  wikidataField?: string | undefined;
}

export interface RenderedField {
  name: string;
  column?: number | undefined;
  type?: 'html' | 'image' | undefined;
  domQuery?: string | undefined;
  domAttribute?: string | undefined;
  replaceOld?: RegExp | undefined;
  replaceNew?: string | undefined;
  regexp?: RegExp | undefined;
  modify?: TwigTemplate | undefined;
}

export function coversPage({ pageTitleMatch }: ListSource, page: string): boolean {
  return pageTitleMatch === undefined || new RegExp(pageTitleMatch).test(page);
}
