// How kinds and materials are shown. The types make the compiler ask for each value that the schema gains.
import type { ArtworkKind, MaterialKind } from '../generated/graphql.js';

export interface Look {
  /** Dark enough for white to be read on it. */
  colour: string;
  /** An SVG path to stroke, in a box of 24 by 24. */
  icon: string;
}

export const LOOKS = {
  sculpture: {
    colour: '#17796b',
    icon: 'M15 6.5a3 3 0 1 1-6 0a3 3 0 0 1 6 0M6.5 15.5c0-2.5 2.5-3.5 5.5-3.5s5.5 1 5.5 3.5zM10 15.5V20m4-4.5V20M7 20.5h10',
  },
  memorial: { colour: '#6a5aa8', icon: 'M9 17l1-11l2-2.5L14 6l1 11M7 20.5V17h10v3.5M5 20.5h14' },
  plaque: { colour: '#946a14', icon: 'M4 6h16v12H4zM8 10.3h8M9.5 13.7h5' },
  fountain: {
    colour: '#2470b3',
    icon: 'M12 15V8c0-5-6.5-5-6.5 1.5M12 8c0-5 6.5-5 6.5 1.5M4 15h16c0 3-3 5-8 5s-8-2-8-5',
  },
  picture: { colour: '#bd3c6c', icon: 'M4 5h16v14H4zM4 16l5-5l4.5 4.5L16 13l4 4M15.5 9h.1' },
  building: { colour: '#a8551f', icon: 'M4 9l8-5l8 5zM7 12v5m5-5v5m5-5v5M4 20h16' },
  installation: {
    colour: '#557a1c',
    icon: 'M12 3.5l7.5 4v9l-7.5 4l-7.5-4v-9zM4.5 7.5l7.5 4l7.5-4M12 11.5v9',
  },
  other: { colour: '#5d6d73', icon: 'M12 4l6 8l-6 8l-6-8z' },
} satisfies Record<string, Look>;

export const KINDS: Record<ArtworkKind, { name: string; look: keyof typeof LOOKS }> = {
  SCULPTURE: { name: 'Sculpture', look: 'sculpture' },
  STATUE: { name: 'Statue', look: 'sculpture' },
  BUST: { name: 'Bust', look: 'sculpture' },
  RELIEF: { name: 'Relief', look: 'sculpture' },
  MEMORIAL: { name: 'Memorial', look: 'memorial' },
  WAR_MEMORIAL: { name: 'War memorial', look: 'memorial' },
  PLAQUE: { name: 'Plaque', look: 'plaque' },
  STOLPERSTEIN: { name: 'Stolperstein', look: 'plaque' },
  FOUNTAIN: { name: 'Fountain', look: 'fountain' },
  MURAL: { name: 'Mural', look: 'picture' },
  MOSAIC: { name: 'Mosaic', look: 'picture' },
  GRAFFITI: { name: 'Graffiti', look: 'picture' },
  PAINTING: { name: 'Painting', look: 'picture' },
  PHOTOGRAPH: { name: 'Photograph', look: 'picture' },
  GRAPHIC: { name: 'Print or drawing', look: 'picture' },
  TEXTILE: { name: 'Textile', look: 'picture' },
  STAINED_GLASS: { name: 'Stained glass', look: 'picture' },
  ARCHITECTURAL: { name: 'Architectural', look: 'building' },
  INSTALLATION: { name: 'Installation', look: 'installation' },
};

export const MATERIALS: Record<MaterialKind, string> = {
  METAL: 'Metal',
  BRONZE: 'Bronze',
  STEEL: 'Steel',
  IRON: 'Iron',
  ALUMINIUM: 'Aluminium',
  COPPER: 'Copper',
  STONE: 'Stone',
  GRANITE: 'Granite',
  MARBLE: 'Marble',
  LIMESTONE: 'Limestone',
  SANDSTONE: 'Sandstone',
  CONCRETE: 'Concrete',
  BRICK: 'Brick',
  MASONRY: 'Masonry',
  CERAMIC: 'Ceramic',
  GLASS: 'Glass',
  WOOD: 'Wood',
  PLASTIC: 'Plastic',
  PAINT: 'Paint',
  LIGHT: 'Light',
};

export const isKind = (text?: string): text is ArtworkKind =>
  text !== undefined && Object.hasOwn(KINDS, text);
export const isMaterial = (text?: string): text is MaterialKind =>
  text !== undefined && Object.hasOwn(MATERIALS, text);

export const lookOf = ([kind]: ArtworkKind[]): Look => LOOKS[kind ? KINDS[kind].look : 'other'];
export const kindName = ([kind]: ArtworkKind[]): string | undefined => kind && KINDS[kind].name;
