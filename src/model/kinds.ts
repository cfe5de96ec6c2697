// The kinds and materials that mean the same for every source. Each names the broader one that it is part of.
// A work's kinds are given in the order of these tables, so the more specific come first.

export const ARTWORK_KINDS = {
  STOLPERSTEIN: 'MEMORIAL',
  WAR_MEMORIAL: 'MEMORIAL',
  BUST: 'SCULPTURE',
  STATUE: 'SCULPTURE',
  RELIEF: 'SCULPTURE',
  FOUNTAIN: null,
  PLAQUE: null,
  MOSAIC: null,
  GRAFFITI: null,
  STAINED_GLASS: null,
  MURAL: null,
  PAINTING: null,
  PHOTOGRAPH: null,
  GRAPHIC: null,
  TEXTILE: null,
  INSTALLATION: null,
  SCULPTURE: null,
  ARCHITECTURAL: null,
  MEMORIAL: null,
} as const;

export const MATERIAL_KINDS = {
  BRONZE: 'METAL',
  STEEL: 'METAL',
  IRON: 'METAL',
  ALUMINIUM: 'METAL',
  COPPER: 'METAL',
  GRANITE: 'STONE',
  MARBLE: 'STONE',
  LIMESTONE: 'STONE',
  SANDSTONE: 'STONE',
  CONCRETE: null,
  BRICK: null,
  MASONRY: null,
  CERAMIC: null,
  GLASS: null,
  WOOD: null,
  PLASTIC: null,
  PAINT: null,
  LIGHT: null,
  METAL: null,
  STONE: null,
} as const;

export type ArtworkKind = keyof typeof ARTWORK_KINDS;
export type MaterialKind = keyof typeof MATERIAL_KINDS;

const keysOf = <Kind extends string>(table: Record<Kind, unknown>): readonly Kind[] =>
  Object.keys(table).filter((key): key is Kind => key in table);

export const ALL_ARTWORK_KINDS = keysOf(ARTWORK_KINDS);
export const ALL_MATERIAL_KINDS = keysOf(MATERIAL_KINDS);

/** The kinds and those that they are part of, in the order of `table`. */
export function withBroader<Kind extends string>(
  kinds: readonly Kind[],
  table: Record<Kind, Kind | null>,
): Kind[] {
  if (kinds.length === 0) return [];
  return keysOf(table).filter((kind) => kinds.some((one) => one === kind || table[one] === kind));
}
