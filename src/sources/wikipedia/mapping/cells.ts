import { load } from 'cheerio/slim';
import { escapeHtml } from '../../../util/escape-html.js';
import type { Attribute } from '../../../model/values.js';
import { richTextFromHtml, textFromHtml } from '../../../normalize/html.js';
import { normalizeUrl } from '../../../normalize/url.js';
import type { RawRow, RenderedRow } from '../extract/rows.js';
import { wikitextToHtml } from '../wikitext/to-html.js';
import type { Field, Mapping } from './mapping.js';

const UNSEEN = 'sup.reference, .sortkey, style, [style*="display:none"], [style*="display: none"]';
/** What is left of a footnote in a field whose tags the definition has stripped. */
const FOOTNOTE_MARK = /\[(?:\d{1,3}|[a-z])\]/g;

/** A row's values by the mapping's field names, whether the row is wikitext or a rendered table's. */
export class Cells {
  readonly warnings: string[];
  /** The wiki's address. */
  readonly wiki: string;
  private readonly values: Map<string, string>;

  constructor(
    readonly row: RawRow | RenderedRow,
    readonly mapping: Mapping,
  ) {
    this.warnings = [...row.warnings];
    this.wiki = row.url.slice(0, row.url.indexOf('/wiki/'));
    this.values = new Map('raw' in row ? row.inherited : []);
    for (const [name, value] of 'raw' in row ? row.raw : row.rendered) {
      const text = typeof value === 'string' ? value.trim() : escapeHtml(value.id);
      if (text !== '' || !this.values.has(name)) this.values.set(name, text);
    }
  }

  /** As written, for each of the field's parameters that the row or its header has, even if empty. */
  written(field: Field): string[] {
    return (this.mapping.fields[field] ?? []).flatMap((name) => this.values.get(name) ?? []);
  }

  /** The first that shows any text, as HTML that has yet to be sanitized. */
  html(field: Field): string | undefined {
    for (const written of this.written(field)) {
      const html = this.toHtml(written);
      if (textFromHtml(html) !== undefined) return html;
    }
    return undefined;
  }

  lines(field: Field): string[] {
    return richTextFromHtml(this.html(field))?.plain.split('\n').filter(Boolean) ?? [];
  }

  text(field: Field): string | undefined {
    return textFromHtml(this.html(field));
  }

  parameter(name: string): string {
    return this.values.get(name) ?? '';
  }

  /** Warns where `parse` makes nothing of the field's text. */
  read<T>(field: Field, parse: (text: string) => T | undefined, expected: string): T | undefined {
    const text = this.text(field);
    const value = text === undefined ? undefined : parse(text);
    if (text !== undefined && value === undefined)
      this.warnings.push(`Dropped "${text}": it is not ${expected}.`);
    return value;
  }

  toHtml(written: string): string {
    if ('raw' in this.row) return wikitextToHtml(written, this.wiki, this.warnings);
    const $ = load(written, null, false);
    $(UNSEEN).remove();
    // A link of class "new" leads to an edit form.
    $('a.new').removeAttr('href');
    $('a[href]').attr('href', (_, href) => normalizeUrl(href, this.row.url) ?? '');
    return $.html().replaceAll('\n', ' ').replace(FOOTNOTE_MARK, '');
  }

  attributes(): Attribute[] {
    return [...this.values].filter(([, value]) => value !== '').map(([name, value]) => ({ name, value }));
  }
}
