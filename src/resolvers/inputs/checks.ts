import type { AttributeCondition, Range } from '../../store/filter.js';
import type { ArtistFilter, ArtworkFilter } from '../../store/filter.js';
import { InputError } from '../../model/errors.js';
import type { BoundingBox, Point } from '../../model/values.js';

export const MAX_PAGE_SIZE = 500;
export const MAX_TEXT_LENGTH = 200;
export const MAX_ATTRIBUTE_CONDITIONS = 20;

export function checkBetween(argument: string, value: number, lowest: number, highest: number): void {
  if (value >= lowest && value <= highest) return;
  throw new InputError(argument, `must be between ${lowest} and ${highest}, but is ${value}`);
}

export function checkPageSize(first: number): void {
  checkBetween('first', first, 1, MAX_PAGE_SIZE);
}

export function checkPositive(argument: string, value: number): void {
  if (!(value > 0)) throw new InputError(argument, `must be above 0, but is ${value}`);
}

export function checkPoint(argument: string, { latitude, longitude }: Point): void {
  checkBetween(`${argument}.latitude`, latitude, -90, 90);
  checkBetween(`${argument}.longitude`, longitude, -180, 180);
}

export function checkBoundingBox(argument: string, box: BoundingBox): void {
  for (const side of ['south', 'west', 'north', 'east'] as const) {
    if (!Number.isFinite(box[side]))
      throw new InputError(`${argument}.${side}`, `must be finite, but is ${box[side]}`);
  }
  // A map's view may reach past a pole. A box that lies wholly beyond one has most likely swapped its axes.
  if (box.south > 90) throw new InputError(`${argument}.south`, `must be at most 90, but is ${box.south}`);
  if (box.north < -90) throw new InputError(`${argument}.north`, `must be at least -90, but is ${box.north}`);
  if (box.south > box.north)
    throw new InputError(argument, `has south (${box.south}) above north (${box.north})`);
}

function checkRange(argument: string, { from, to }: Range<number | Date>): void {
  if (from !== undefined && to !== undefined && from > to) {
    const shown = (end: number | Date): string => (end instanceof Date ? end.toISOString() : String(end));
    throw new InputError(argument, `has from (${shown(from)}) after to (${shown(to)})`);
  }
}

function checkAttributes(conditions: readonly Partial<AttributeCondition>[]): void {
  if (conditions.length > MAX_ATTRIBUTE_CONDITIONS) {
    throw new InputError(
      'filter.attributes',
      `may hold at most ${MAX_ATTRIBUTE_CONDITIONS} conditions, but holds ${conditions.length}`,
    );
  }
  for (const [index, { name, contains }] of conditions.entries()) {
    const argument = `filter.attributes[${index}]`;
    if (!name) throw new InputError(`${argument}.name`, 'is blank');
    checkText(`${argument}.name`, name);
    checkText(`${argument}.contains`, contains);
  }
}

export function checkText(argument: string, text: string | undefined, longest = MAX_TEXT_LENGTH): void {
  if (text !== undefined && text.length > longest) {
    throw new InputError(argument, `may hold at most ${longest} characters, but holds ${text.length}`);
  }
}

export function checkIdCount(ids: readonly string[]): void {
  if (ids.length > MAX_PAGE_SIZE) {
    throw new InputError('ids', `may hold at most ${MAX_PAGE_SIZE} ids, but holds ${ids.length}`);
  }
}

export function checkFilter(filter: ArtworkFilter & ArtistFilter, knownSources: readonly string[]): void {
  if (filter.bbox) checkBoundingBox('filter.bbox', filter.bbox);
  if (filter.near) {
    checkPoint('filter.near', filter.near);
    checkPositive('filter.near.radius', filter.near.radius);
  }
  for (const name of ['years', 'born', 'died', 'lifespan', 'created', 'changed'] as const) {
    checkRange(`filter.${name}`, filter[name] ?? {});
  }
  for (const name of ['text', 'title', 'artist', 'address', 'name'] as const) {
    checkText(`filter.${name}`, filter[name]);
  }
  checkAttributes(filter.attributes ?? []);

  const unknown = filter.sources?.find((source) => !knownSources.includes(source));
  if (unknown !== undefined) {
    throw new InputError(
      'filter.sources',
      `names "${unknown}", but the sources are ${knownSources.join(', ')}`,
    );
  }
}
