import { load } from 'cheerio/slim';
import type { ListSource } from '../definition/list-definition.js';
import { readField } from './rendered-field.js';
import { nameRow, type RenderedRow, type RenderedValue } from './rows.js';

/** The rows of the page's tables; none if it has no such table. Takes a whole page or action=parse's text. */
export function renderedRows(source: ListSource, page: string, html: string): RenderedRow[] {
  const $ = load(html);
  return $(source.renderedTableClass ? `table.${source.renderedTableClass} tr` : 'table tr')
    .toArray()
    .slice(1)
    .map((tr, index) => {
      const rendered = new Map<string, RenderedValue>();
      for (const field of source.renderedFields) {
        const value = readField(field, $(tr).children('td, th'));
        if (value) rendered.set(field.name, value);
      }
      return { ...nameRow(source, source.rendered, { page, index, item: rendered }), rendered };
    });
}
