import { type Entity, locationOf } from '../../model/entity.js';
import type { ArtworkKind, MaterialKind } from '../../model/kinds.js';
import { isDefined } from '../../util/lists.js';
import { TOWN_MARK, townTagOf } from './towns.js';

// A tag is indexed like a word, and stands for a meaning that has many names: a kind, a material or a town. A query's
// words are translated to tags, so the index holds no translations. Each starts with a mark that no word can hold, and
// that FTS5's tokenizer keeps because it is not ASCII.

export const KIND_MARK = '§';
const MATERIAL_MARK = '¤';
const BAND_MARK = '¦';
const MARKS = [KIND_MARK, MATERIAL_MARK, BAND_MARK, TOWN_MARK];

/** Prominence in tenths. The lowest band, 0, has no tag. */
export const HIGHEST_BAND = 9;

export const kindTag = (kind: ArtworkKind): string => KIND_MARK + kind.toLowerCase().replaceAll('_', '');
export const materialTag = (material: MaterialKind): string => MATERIAL_MARK + material.toLowerCase();
export const bandTag = (band: number): string => BAND_MARK + String(band);

export const isTag = (word: string): boolean => MARKS.includes(word.charAt(0));

export function tagsOf(entity: Entity): string[] {
  const { kinds = [], materialKinds = [], prominence = 0 } = entity.derived ?? {};
  const band = Math.min(Math.floor(prominence * 10), HIGHEST_BAND);
  return [
    ...kinds.map(kindTag),
    ...materialKinds.map(materialTag),
    townTagOf(locationOf(entity)),
    band > 0 ? bandTag(band) : undefined,
  ].filter(isDefined);
}

/** The band among an entity's encoded words. */
export function bandIn(encoded: string): number {
  const at = encoded.lastIndexOf(BAND_MARK);
  return at < 0 ? 0 : Number(encoded.charAt(at + 1));
}
