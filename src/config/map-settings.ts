import { z } from 'zod';

const OPEN_STREET_MAP = {
  tiles: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  attribution: '© OpenStreetMap contributors',
};
const TILES_HINT =
  'expected false, or a quoted URL with {z}, {x} and {y}, such as "https://tiles.example.org/{z}/{x}/{y}.png"';

/** The tile server as a Content-Security-Policy names it, or an empty string if the template has none. */
export function tileOrigin(template: string): string {
  const origin = /^https?:\/\/(\{s\}\.)?[a-z\d.-]+(:\d+)?(?=\/)/i.exec(template)?.[0] ?? '';
  return origin.replace('{s}', '*');
}

function isTileTemplate(template: string): boolean {
  const hasPosition = [/\{z\}/, /\{x\}/, /\{-?y\}/].every((slot) => slot.test(template));
  const hasUnknownSlot = /[{}]/.test(template.replace(/\{([zxsr]|-?y)\}/g, ''));
  return tileOrigin(template) !== '' && hasPosition && !hasUnknownSlot;
}

export const mapKeys = {
  tiles: z
    .union([z.literal(false), z.string().trim().refine(isTileTemplate, TILES_HINT)], TILES_HINT)
    .default(OPEN_STREET_MAP.tiles),
  attribution: z.string("expected the tiles' credit line, as text").optional(),
};

export interface MapSettings {
  tiles: string | false;
  attribution: string;
}

/** OpenStreetMap's credit goes only with its own tiles. */
export function withDefaultCredit({
  tiles,
  attribution,
}: z.output<z.ZodObject<typeof mapKeys>>): MapSettings {
  return {
    tiles,
    attribution: attribution ?? (tiles === OPEN_STREET_MAP.tiles ? OPEN_STREET_MAP.attribution : ''),
  };
}
