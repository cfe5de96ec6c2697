import type { Attribute, RichText } from '../../model/values.js';
import { richTextFromHtml, textFromHtml } from '../../normalize/html.js';
import { wikidataIdOf } from '../../normalize/links.js';
import { cleanText } from '../../normalize/text.js';
import { htmlFromWikitext } from './wikitext.js';

// Newer database drivers make the upstream send the character codes of "0" and "1".
const FLAGS = new Map([
  ['0', false],
  ['1', true],
  ['48', false],
  ['49', true],
]);

/** Reads the columns of one row, noting each repair in `warnings`. */
export class Columns<Name extends string> {
  readonly warnings: string[] = [];

  constructor(readonly row: Record<Name, string>) {}

  line(name: Name): string | undefined {
    const text = textFromHtml(htmlFromWikitext(this.row[name]));
    this.noteMarkup(name, text);
    return text;
  }

  richText(name: Name): RichText | undefined {
    const text = richTextFromHtml(htmlFromWikitext(this.row[name]));
    this.noteMarkup(name, text?.plain);
    return text;
  }

  flag(name: Name): boolean | undefined {
    return this.read(name, (text) => FLAGS.get(text), 'neither true nor false');
  }

  wikidataId(name: Name): string | undefined {
    return this.read(name, wikidataIdOf, 'not a Wikidata id');
  }

  /** Undefined for an empty column, and also, with a warning, for one that `parse` refuses. */
  read<T>(name: Name, parse: (text: string) => T | undefined, fault: string): T | undefined {
    const text = cleanText(this.row[name]);
    if (text === undefined) return undefined;
    const value = parse(text);
    if (value === undefined) this.warnings.push(`Dropped the ${name} "${text}": it is ${fault}.`);
    return value;
  }

  /** Every filled column but those named. Whether a field also holds the text must not matter: filters read these. */
  attributes(except: readonly Name[]): Attribute[] {
    return Object.entries<string>(this.row)
      .filter(([name, value]) => value.trim() !== '' && !except.some((omitted) => omitted === name))
      .map(([name, value]) => ({ name, value }));
  }

  private noteMarkup(name: Name, plain: string | undefined): void {
    if (cleanText(plain) !== cleanText(this.row[name])) this.warnings.push(`Cleaned the markup in ${name}.`);
  }
}
