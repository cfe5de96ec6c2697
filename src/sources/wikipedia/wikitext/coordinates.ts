import { findTemplates, sameTemplateName, type Template } from './templates.js';

type Pair = [latitude: string, longitude: string];

const NAMES = ['Coord', 'Coor', 'Coor d', 'Coor dm', 'Coor dms', 'Koord', 'Coordinate'];
const NUMBER = /^\d+(?:\.\d+)?$/;

export function isCoordinateTemplate(name: string): boolean {
  return NAMES.some((known) => sameTemplateName(known, name));
}

/** The angles of the first coordinate template, or of the GeoHack link that one renders to, as text. */
export function findCoordinates(text: string, warnings: string[]): Pair | undefined {
  const template = findTemplates(text).find(({ name }) => isCoordinateTemplate(name));
  const parts = template
    ? partsOf(template)
    : /geohack[^\s"]{0,500}?params=([^\s"&]*)/.exec(text)?.[1]?.split(/[_;]/);
  if (!parts) return undefined;

  const globe = /globe:([a-z]+)/i.exec(parts.join('_'))?.[1]?.toLowerCase() ?? 'earth';
  if (globe !== 'earth') {
    warnings.push(`Dropped the coordinates: they are on the globe "${globe}".`);
    return ['', ''];
  }
  const north = parts.findIndex((part) => /^[NS]$/i.test(part));
  const east = parts.findIndex((part) => /^[EWO]$/i.test(part));
  if (north < 0 && east < 0) {
    const numbers = parts.filter((part) => /^[-+−]?[\d.,]+$/.test(part));
    // With more than two, nothing says where the latitude ends.
    return numbers.length > 2 ? [numbers.join('|'), ''] : [parts[0] ?? '', parts[1] ?? ''];
  }
  const firstEnd = north < 0 || east < 0 ? Math.max(north, east) : Math.min(north, east);
  return [
    angleOf(parts.slice(0, firstEnd + 1)),
    angleOf(parts.slice(firstEnd + 1, Math.max(north, east) + 1)),
  ];
}

function partsOf({ params }: Template): string[] {
  // The German template writes NS=48/12/30/N.
  const named = ['NS', 'EW'].flatMap((name) => params.get(name)?.split('/') ?? []);
  const unnamed = Array.from({ length: 10 }, (_, index) => params.get(String(index + 1)) ?? '');
  return (named.length > 0 ? named : unnamed).map((part) => part.trim());
}

/** Degrees, perhaps minutes and seconds, and a hemisphere. What is no angle is passed on as written. */
function angleOf(parts: string[]): string {
  const hemisphere = parts.at(-1)?.replace(/o/i, 'E') ?? '';
  const amounts = parts.slice(0, -1).map((part, index) => (part === '' && index > 0 ? '0' : part));
  const [degrees = 0, minutes = 0, seconds = 0] = amounts.map(Number);
  if (amounts.length === 1) return `${amounts.join('')} ${hemisphere}`;
  const isValid = amounts.length > 1 && amounts.length <= 3 && amounts.every((amount) => NUMBER.test(amount));
  if (!isValid || minutes >= 60 || seconds >= 60) return parts.join('|');
  return `${degrees + minutes / 60 + seconds / 3600} ${hemisphere}`;
}
