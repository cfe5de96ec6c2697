import { messageOf } from '../../../model/errors.js';
import type { ListSource } from '../definition/list-definition.js';
import type { TwigTemplate } from '../definition/template.js';

export interface Row {
  page: string;
  /** From 0, counted through all of the page's tables. */
  index: number;
  /** As the definition makes it, so two rows may share one. `positionId` if the definition makes none. */
  id: string;
  /** Every line of the id template, `id` first. Empty without an id template. */
  aliases: string[];
  anchor: string | undefined;
  url: string;
  wikidataId: string | undefined;
  /** The definition's templates that failed on this row. */
  warnings: string[];
}

export interface RawRow extends Row {
  /** The row template's parameters as MediaWiki reads them, empty ones too. */
  raw: ReadonlyMap<string, string>;
  /** The parameters of the nearest header template above the row. */
  inherited: ReadonlyMap<string, string>;
}

export interface RenderedRow extends Row {
  /** Text values are the wiki's HTML, not sanitized. Empty values are left out. */
  rendered: ReadonlyMap<string, RenderedValue>;
}

export type RenderedValue = string | RenderedImage;

export interface RenderedImage {
  /** The file's name, without "File:". */
  id: string;
  width: string | null;
  height: string | null;
}

export function positionId({ page, index }: Pick<Row, 'page' | 'index'>): string {
  return `${page}#${index}`;
}

export function idsIn(output: string): string[] {
  return [...new Set(output.split('\n').map((line) => line.trim()))].filter(Boolean);
}

/** A template that fails on one row costs that row one value, and no other row anything. */
export function attempt<T>(what: string, warnings: string[], run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    warnings.push(`${what} failed: ${messageOf(error)}`);
    return undefined;
  }
}

/** `id` is undefined when the definition makes none for this row. */
export function nameRow(
  source: ListSource,
  kind: 'raw' | 'rendered',
  variables: { page: string; index: number; item: ReadonlyMap<string, RenderedValue> },
): Omit<Row, 'id'> & { id: string | undefined } {
  const { page, index, item } = variables;
  const { idField, idTemplate, anchorField, anchorTemplate, wikidataField } = source[kind];
  const warnings: string[] = [];
  const textOf = (field: string | undefined): string | undefined => {
    const value = field === undefined ? undefined : item.get(field);
    return typeof value === 'string' && value !== '' ? value : undefined;
  };
  const linesOf = (option: string, template: TwigTemplate | undefined): string[] =>
    idsIn(attempt(kind + option, warnings, () => template?.(variables)) ?? '');

  const aliases = linesOf('IdTemplate', idTemplate);
  const id = idTemplate ? aliases[0] : textOf(idField);
  const anchor = anchorField ? textOf(anchorField) : linesOf('AnchorTemplate', anchorTemplate)[0];
  const pageUrl = `${source.source}/wiki/${encodeURIComponent(page.replaceAll(' ', '_'))}`;
  const url = anchor === undefined ? pageUrl : `${pageUrl}#${anchor}`;
  const wikidataId = textOf(wikidataField)
    ?.match(/^Q[1-9]\d*$/i)?.[0]
    .toUpperCase();
  return { page, index, id, aliases, anchor, url, wikidataId, warnings };
}
