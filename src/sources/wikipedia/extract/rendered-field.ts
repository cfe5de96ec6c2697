import type { CheerioAPI } from 'cheerio/slim';
import type { RenderedField } from '../definition/list-definition.js';
import type { RenderedValue } from './rows.js';

export function readField(field: RenderedField, cells: ReturnType<CheerioAPI>): RenderedValue | undefined {
  return field.column === undefined ? undefined : cells.eq(field.column).html()?.trim();
}
