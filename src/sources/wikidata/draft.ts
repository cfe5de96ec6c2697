import type { z } from 'zod';
import { isDefined } from '../../util/lists.js';
import type { Attribute } from '../../model/values.js';
import { countryCodeOf } from './country.js';
import { readTime } from './dates.js';
import { inBestLanguage } from './languages.js';
import { countriesOf } from './statements.js';
import type { Summaries } from './summaries.js';
import { ENTITY_PREFIX } from './vocabulary.js';
import * as wire from './wire.js';

/** Reads an entity into a record. It notes which statements filled a field, so that the others become attributes. */
export class Draft {
  readonly warnings: string[] = [];
  /** The country whose language stands in for English. */
  private readonly country: string | undefined;
  private readonly used = new Set<wire.Statement>();

  constructor(
    readonly entity: wire.Entity,
    readonly summaries: Summaries,
  ) {
    this.country = countriesOf(entity)
      .map((item) => countryCodeOf(item, summaries))
      .find(isDefined);
    for (const [property, statements] of Object.entries(entity.claims)) {
      if (statements.includes(null)) this.warnings.push(`Dropped an unreadable statement of ${property}.`);
    }
  }

  /** What `read` makes of each statement's value. One that it makes nothing of stays an attribute. */
  take<V, T>(
    statements: wire.Statement[],
    type: z.ZodType<V>,
    read: (value: V, statement: wire.Statement) => T | undefined,
  ): T[] {
    return statements.flatMap((statement) => {
      const value = wire.valueOf(statement.mainsnak, type);
      const result = value === undefined ? undefined : read(value, statement);
      if (result === undefined) return [];
      this.used.add(statement);
      return [result];
    });
  }

  takeFirst<V, T>(
    statements: wire.Statement[],
    type: z.ZodType<V>,
    read: (value: V) => T | undefined,
  ): T | undefined {
    for (const statement of statements) {
      const [result] = this.take([statement], type, read);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  inBestLanguage(texts: Record<string, string>): string | undefined {
    return inBestLanguage(texts, this.country);
  }

  readonly label = (item: string): string | undefined => {
    const label = this.labelOf(item);
    const warning = `The item ${item}, which it refers to, has no label or does not exist.`;
    if (label === undefined && !this.warnings.includes(warning)) this.warnings.push(warning);
    return label;
  };

  /** Call this after every `take`. A statement with qualifiers says more than its field does, so it is listed too. */
  attributes(): Attribute[] {
    return Object.entries(this.entity.claims).flatMap(([name, statements]) =>
      statements
        .filter(isDefined)
        .filter((statement) => !this.used.has(statement) || Object.keys(statement.qualifiers).length > 0)
        .map((statement) => ({ name, value: this.describeStatement(statement) })),
    );
  }

  private labelOf(item: string): string | undefined {
    const summary = this.summaries.get(item);
    return summary?.labels ? this.inBestLanguage(summary.labels) : summary?.label;
  }

  private describeStatement({ mainsnak, qualifiers, rank }: wire.Statement): string {
    const remarks = Object.entries(qualifiers).flatMap(([property, snaks]) =>
      snaks.map((snak) => `${property}: ${this.describe(snak)}`),
    );
    if (rank === 'deprecated') remarks.unshift(rank);
    return this.describe(mainsnak) + (remarks.length > 0 ? ` [${remarks.join('; ')}]` : '');
  }

  private describe(snak: wire.Snak): string {
    if (snak.snaktype !== 'value') return snak.snaktype === 'somevalue' ? 'unknown value' : 'no value';
    const item = wire.valueOf(snak, wire.itemValue);
    if (item) return this.describeItem(item);
    const quantity = wire.valueOf(snak, wire.quantityValue);
    if (quantity) {
      const amount = quantity.amount.replace(/^\+/, '');
      return quantity.unit === '1' ? amount : `${amount} ${this.describeItem(quantity.unit)}`;
    }
    const place = wire.valueOf(snak, wire.placeValue);
    if (place) return `${place.latitude}, ${place.longitude} on ${this.describeItem(place.globe)}`;
    return (
      wire.valueOf(snak, wire.stringValue) ??
      wire.valueOf(snak, wire.textValue)?.text ??
      readTime(snak)?.text ??
      JSON.stringify(snak.datavalue?.value ?? null)
    );
  }

  private describeItem(reference: string): string {
    const item = reference.replace(ENTITY_PREFIX, '');
    const label = this.labelOf(item);
    return label === undefined ? item : `${label} (${item})`;
  }
}
