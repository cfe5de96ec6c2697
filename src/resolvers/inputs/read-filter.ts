import type { ArtistFilter, ArtworkFilter } from '../../store/filter.js';
import { normalizeBox } from '../../model/geometry.js';
import { isoCountryCode } from '../../normalize/country-code.js';
import { registry } from '../../sources/registry.js';
import type { RequestContext } from '../context.js';
import { checkFilter, checkText } from './checks.js';

export function readFilter<F extends ArtworkFilter & ArtistFilter>(
  input: F | null | undefined,
  { sources }: RequestContext,
): Partial<F> {
  const filter = withoutBlanks<Partial<F>>(input ?? {});
  // A source that is switched off matches nothing, but only a misspelt one is an error.
  checkFilter(filter, [...new Set([...registry.map(({ id }) => id), ...sources.registry.sourceIds])]);
  // Ingest stores UK as GB, so the filter must read it likewise.
  const countries = filter.countries?.map((country) => isoCountryCode(country) ?? country);
  return {
    ...filter,
    ...(countries && { countries }),
    ...(filter.bbox && { bbox: normalizeBox(filter.bbox) }),
  };
}

export function readText(input: string | null | undefined): { text?: string } {
  const filter = withoutBlanks({ text: input ?? undefined });
  checkText('text', filter.text);
  return filter;
}

/** A form's untouched controls arrive as null, "" or [], and set no condition. */
function withoutBlanks<T extends object>(input: T): T {
  const kept = { ...input };
  for (const [name, given] of Object.entries(input)) {
    const value = trimmed(given);
    if (isBlank(value)) Reflect.deleteProperty(kept, name);
    else Reflect.set(kept, name, value);
  }
  return kept;
}

function trimmed(value: unknown): unknown {
  if (typeof value === 'string') return value.trim();
  if (Array.isArray(value)) return value.map((item: unknown) => (hasParts(item) ? trimmed(item) : item));
  return hasParts(value) ? withoutBlanks(value) : value;
}

function isBlank(value: unknown): boolean {
  return value == null || value === '' || (hasParts(value) && Object.keys(value).length === 0);
}

function hasParts(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
