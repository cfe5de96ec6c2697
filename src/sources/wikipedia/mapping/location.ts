import type { Location, Point } from '../../../model/values.js';
import { normalizePoint } from '../../../normalize/coordinates.js';
import { countyName, countyOfMunicipality, municipalityName } from '../../../normalize/sweden.js';
import { findCoordinates } from '../wikitext/coordinates.js';
import type { Cells } from './cells.js';

export function readLocation(cells: Cells): Location {
  const fixed = cells.mapping.location;
  const country = cells.read(
    'country',
    (code) => /^([A-Z]{2})(?:$|[-/])/.exec(code)?.[1],
    'an ISO 3166 code',
  );
  const location = {
    point: readPoint(cells),
    address:
      cells
        .lines('address')
        .map((line) => line.replace(/,$/, ''))
        .join(', ') || undefined,
    district: cells.text('district'),
    municipality: cells.text('municipality') ?? fixed.municipality,
    region: cells.text('region') ?? fixed.region,
    country: country ?? fixed.country,
  };
  return location.country === 'SE' ? withSwedishNames(location, cells.warnings) : location;
}

function readPoint(cells: Cells): Point | undefined {
  const { warnings, mapping } = cells;
  const pair = cells.written('coordinates').flatMap((written) => findCoordinates(written, warnings) ?? []);
  const [latitude, longitude] =
    pair.length > 0 ? pair : (splitPair(cells) ?? [cells.text('latitude'), cells.text('longitude')]);
  return normalizePoint(latitude, longitude, warnings, mapping.coverage?.area);
}

/** "52.47,-1.90", "48,2; 16,3" or "39°57′N 75°10′W". */
function splitPair(cells: Cells): string[] | undefined {
  const split = (text: string): string[] | undefined =>
    [/[;/]/, /, /, /,/, /(?<=[NS]) /, / /].map((gap) => text.split(gap)).find((parts) => parts.length === 2);
  return cells.read('coordinates', split, 'a latitude and a longitude');
}

function withSwedishNames(location: Location, warnings: string[]): Location {
  const named = (text: string | undefined, nameOf: typeof countyName, what: string): string | undefined => {
    if (text === undefined || !/^(?:\d+|(?:SE-)?[A-Z]{1,2})$/i.test(text)) return text;
    const name = nameOf(text);
    if (name === undefined) warnings.push(`Dropped "${text}": it is not the code of a ${what}.`);
    return name;
  };
  return {
    ...location,
    municipality: named(location.municipality, municipalityName, 'municipality'),
    region: named(location.region, countyName, 'county') ?? countyOfMunicipality(location.municipality ?? ''),
  };
}
