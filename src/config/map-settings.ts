import { z } from 'zod';

const OPEN_FREE_MAP = {
  style: 'https://tiles.openfreemap.org/styles/positron',
  darkStyle: 'https://tiles.openfreemap.org/styles/dark',
  attribution: 'OpenFreeMap © OpenMapTiles Data from OpenStreetMap',
};
const OPEN_STREET_MAP = {
  tiles: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  attribution: '© OpenStreetMap contributors',
};
const TILES_HINT =
  'expected false, or a quoted URL with {z}, {x} and {y}, such as "https://tiles.example.org/{z}/{x}/{y}.png"';
const STYLE_HINT = 'expected the URL of a MapLibre style, such as "https://tiles.example.org/style.json"';

/** The server of a style or a tile template as a Content-Security-Policy names it, or an empty string if there is none. */
export function originOf(template: string): string {
  const origin = /^https?:\/\/(\{s\}\.)?[a-z\d.-]+(:\d+)?(?=\/)/i.exec(template)?.[0] ?? '';
  return origin.replace('{s}', '*');
}

function isTileTemplate(template: string): boolean {
  const hasPosition = [/\{z\}/, /\{x\}/, /\{-?y\}/].every((slot) => slot.test(template));
  const hasUnknownSlot = /[{}]/.test(template.replace(/\{([zxsr]|-?y)\}/g, ''));
  return originOf(template) !== '' && hasPosition && !hasUnknownSlot;
}

const isStyleUrl = (url: string): boolean => originOf(url) !== '' && !/[{}]/.test(url);

export const mapKeys = {
  style: z.string(STYLE_HINT).trim().refine(isStyleUrl, STYLE_HINT).optional(),
  tiles: z
    .union([z.literal(false), z.string().trim().refine(isTileTemplate, TILES_HINT)], TILES_HINT)
    .optional(),
  attribution: z.string("expected the base map's credit line, as text").optional(),
};

/** The base map: a vector style, raster tiles, or neither. */
export interface MapSettings {
  style?: string;
  /** For visitors who prefer a dark scheme. */
  darkStyle?: string;
  tiles: string | false;
  attribution: string;
}

/** A provider's credit goes only with its own maps. */
export function chooseBaseMap(
  { style, tiles, attribution }: z.output<z.ZodObject<typeof mapKeys>>,
  context: z.RefinementCtx,
): MapSettings {
  if (style !== undefined && tiles !== undefined)
    context.addIssue({ code: 'custom', message: 'expected "style" or "tiles", but both are set' });
  if (tiles !== undefined) {
    const credit = tiles === OPEN_STREET_MAP.tiles ? OPEN_STREET_MAP.attribution : '';
    return { tiles, attribution: attribution ?? credit };
  }
  const isOpenFreeMap = style === undefined || originOf(style) === originOf(OPEN_FREE_MAP.style);
  return {
    ...(style === undefined ? OPEN_FREE_MAP : { style }),
    tiles: false,
    attribution: attribution ?? (isOpenFreeMap ? OPEN_FREE_MAP.attribution : ''),
  };
}
