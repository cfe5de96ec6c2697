import { z } from 'zod';
import type { Attribute, Link, RichText } from '../../model/values.js';
import { richTextFromHtml } from '../../normalize/html.js';
import { normalizeLinks } from '../../normalize/links.js';
import { cleanText } from '../../normalize/text.js';
import { selfLink, type Folder, type Reference } from './references.js';

export const REPAIR_WARNING = 'philart sent this as invalid JSON, which was repaired.';

export const objectSchema = z.record(z.string(), z.unknown());

/** philart sends numbers as strings. */
export const numeral = z.union([z.string(), z.number().transform(String)]);

/** An object that stands for something else at philart. */
export function linkedSchema(folder: Folder): z.ZodType<{ links: Reference } & Record<string, unknown>> {
  return z.looseObject({ links: selfLink(folder) });
}

const externalLinkSchema = z.object({ url: z.string().optional(), label: z.string().optional() });

interface Notes {
  attributes: Attribute[];
  warnings: string[];
}

/** Reads an object member by member, so that a malformed member costs only itself. */
export class ObjectReader {
  private readonly visited = new Set(['links']);

  constructor(
    private readonly members: Record<string, unknown>,
    readonly notes: Notes = { attributes: [], warnings: [] },
    private readonly prefix = '',
  ) {}

  /** Reads a nested object, whose attributes and warnings go to the same record. */
  within(name: string, members: Record<string, unknown> = this.one(name, objectSchema) ?? {}): ObjectReader {
    return new ObjectReader(members, this.notes, `${this.prefix}${name}.`);
  }

  one<T>(name: string, schema: z.ZodType<T>): T | undefined {
    this.visited.add(name);
    return this.read(name, this.members[name], schema);
  }

  many<T>(name: string, schema: z.ZodType<T>): T[] {
    const items = this.one(name, z.array(z.unknown())) ?? [];
    return items.map((item) => this.read(name, item, schema)).filter((item) => item !== undefined);
  }

  text(name: string): string | undefined {
    return cleanText(this.one(name, z.string()));
  }

  richText(name: string): RichText | undefined {
    return richTextFromHtml(this.one(name, z.string()));
  }

  externalLinks(): Link[] {
    return normalizeLinks(this.many('externallinks', externalLinkSchema), this.notes.warnings);
  }

  keep(name: string, value: string | undefined): void {
    if (value) this.notes.attributes.push({ name: this.prefix + name, value });
  }

  /** Keeps the members that nothing has asked for, such as one that philart adds later. */
  keepTheRest(): void {
    for (const [name, value] of Object.entries(this.members)) {
      if (!this.visited.has(name)) this.keep(name, asText(value));
    }
  }

  private read<T>(name: string, value: unknown, schema: z.ZodType<T>): T | undefined {
    if (value == null) return undefined;
    const result = schema.safeParse(value);
    if (!result.success) {
      this.notes.warnings.push(`A malformed "${this.prefix}${name}" was left out and kept as an attribute.`);
      this.keep(name, asText(value));
    }
    return result.data;
  }
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? cleanText(value) : JSON.stringify(value);
}
