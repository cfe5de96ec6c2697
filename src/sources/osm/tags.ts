import type { Attribute } from '../../model/values.js';
import { wikidataIdOf } from '../../normalize/links.js';
import { cleanText } from '../../normalize/text.js';

/** An element's tags. Those that are not taken for a field become attributes. */
export class Tags {
  readonly warnings: string[] = [];
  private readonly left: Map<string, string>;

  constructor(tags: Readonly<Record<string, string>>) {
    this.left = new Map(Object.entries(tags));
  }

  keys(): string[] {
    return [...this.left.keys()];
  }

  /** For a value that is interpreted, and so is also kept as written. */
  read(key: string): string | undefined {
    return cleanText(this.left.get(key));
  }

  take(key: string): string | undefined {
    const value = this.read(key);
    this.left.delete(key);
    return value;
  }

  /** Semicolons separate a tag's values. */
  list(key: string): string[] {
    return (this.read(key) ?? '').split(';').flatMap((value) => cleanText(value) ?? []);
  }

  items(key: string): string[] {
    return this.list(key).flatMap((value) => {
      const item = wikidataIdOf(value);
      if (item === undefined) this.warnings.push(`Dropped "${value}" of ${key}: it is not a Wikidata id.`);
      return item ?? [];
    });
  }

  attributes(): Attribute[] {
    return [...this.left].map(([name, value]) => ({ name, value }));
  }
}
