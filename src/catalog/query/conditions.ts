import type { AnyRecord } from '../../model/records.js';
import { fold, foldedWords } from '../../normalize/fold.js';
import { recordsOf } from '../entity.js';

/** Undefined where the filter does not set the condition. */
export type Condition<T> = ((record: T) => boolean) | undefined;

export interface Range<V> {
  from?: V;
  to?: V;
}

export interface AttributeCondition {
  name: string;
  values?: string[];
  contains?: string;
  not?: boolean;
}

type Texts = readonly (string | undefined)[];

/** Ignores case but not accents: Håbo and Habo are two municipalities. */
export function comparable(value: string): string {
  return value.normalize().trim().toLowerCase();
}

export function attributeValues(entity: AnyRecord, name: string): string[] {
  return recordsOf(entity).flatMap(({ attributes }) =>
    attributes.filter((attribute) => attribute.name === name).map(({ value }) => value),
  );
}

export function equals<T, V>(wanted: V | undefined, valueOf: (record: T) => V | undefined): Condition<T> {
  return wanted === undefined ? undefined : (record) => valueOf(record) === wanted;
}

export function has<T>(wanted: boolean | undefined, valueOf: (record: T) => unknown): Condition<T> {
  return equals(wanted, (record: T) => valueOf(record) !== undefined);
}

export function oneOf<T>(
  wanted: string[] | undefined,
  valuesOf: (record: T) => Texts,
  keyOf: (value: string) => string = comparable,
): Condition<T> {
  if (!wanted) return undefined;
  const accepted = new Set(wanted.map(keyOf));
  return (record) => valuesOf(record).some((value) => value !== undefined && accepted.has(keyOf(value)));
}

export function holdsWords<T>(text: string | undefined, textsOf: (record: T) => Texts): Condition<T> {
  if (text === undefined) return undefined;
  const words = foldedWords(text);
  // A title such as "?" folds to nothing, and can only be found as it is written.
  if (words.length === 0) return (record) => textsOf(record).some((own) => own?.includes(text));
  return (record) =>
    textsOf(record)
      .map((own) => fold(own ?? ''))
      .some((own) => words.every((word) => own.includes(word)));
}

export function within<T>(
  range: Range<number | Date> | undefined,
  valueOf: (record: T) => number | undefined,
): Condition<T> {
  if (!range) return undefined;
  const [from, to] = [Number(range.from ?? -Infinity), Number(range.to ?? Infinity)];
  return (record) => {
    const value = valueOf(record);
    return value !== undefined && value >= from && value <= to;
  };
}

export function hasAttribute({ name, values, contains, not }: AttributeCondition): Condition<AnyRecord> {
  const itself = (value: string): Texts => [value];
  const tests = [oneOf(values, itself), holdsWords(contains, itself)];
  const fits = (value: string): boolean => tests.every((test) => test?.(value) ?? true);
  return (entity) => attributeValues(entity, name).some(fits) !== (not ?? false);
}
