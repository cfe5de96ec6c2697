// The kinds and materials that mean the same for every source. Each names the broader one that it is part of.

export const ARTWORK_KINDS = {
  STOLPERSTEIN: 'MEMORIAL',
  WAR_MEMORIAL: 'MEMORIAL',
  PLAQUE: null,
  BUST: 'SCULPTURE',
  STATUE: 'SCULPTURE',
  RELIEF: 'SCULPTURE',
  FOUNTAIN: null,
  MOSAIC: null,
  GRAFFITI: null,
  STAINED_GLASS: null,
  MURAL: null,
  PAINTING: null,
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
