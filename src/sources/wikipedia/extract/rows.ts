import type { ListSource, RowNaming } from '../definition/list-definition.js';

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
}

export interface RawRow extends Row {
  /** The row template's parameters as trimmed wikitext, empty ones too. */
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

export function nameRow(
  source: ListSource,
  naming: RowNaming,
  variables: { page: string; index: number; item: ReadonlyMap<string, RenderedValue> },
): Row {
  const { page, index, item } = variables;
  const textOf = (field: string | undefined): string | undefined => {
    const value = field === undefined ? undefined : item.get(field);
    return typeof value === 'string' && value !== '' ? value : undefined;
  };
  const aliases = naming.idTemplate ? idsIn(naming.idTemplate(variables)) : [];
  const id = (naming.idTemplate ? aliases[0] : textOf(naming.idField)) ?? positionId(variables);
  const anchor = naming.anchorField
    ? textOf(naming.anchorField)
    : idsIn(naming.anchorTemplate?.(variables) ?? '')[0];
  const pageUrl = `${source.source}/wiki/${encodeURIComponent(page.replaceAll(' ', '_'))}`;
  const url = anchor === undefined ? pageUrl : `${pageUrl}#${anchor}`;
  const wikidataId = textOf(naming.wikidataField)
    ?.match(/^Q[1-9]\d*$/i)?.[0]
    .toUpperCase();
  return { page, index, id, aliases, anchor, url, wikidataId };
}
