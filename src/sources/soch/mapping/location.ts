import { isDefined } from '../../../util/lists.js';
import type { Location } from '../../../model/values.js';
import { countyName, countyOfMunicipality, municipalityName } from '../../../normalize/sweden.js';
import { cleanText } from '../../../normalize/text.js';
import type { SochContext, SochItem } from '../items/item.js';

type Place = Pick<
  SochContext,
  'county' | 'countyCode' | 'municipality' | 'municipalityCode' | 'parish' | 'placeName'
>;

const COUNTY_CODES = codesByName(25, countyName);
const MUNICIPALITY_CODES = codesByName(2599, municipalityName);

/** A record may also name where it was made or bought, so the context with the geometry comes first. */
export function readLocation({ details, contexts, point }: SochItem, warnings: string[]): Location {
  const located = details?.contexts.find((context) => context.point);
  const labels = contexts.map(({ place }) => place).filter(isDefined);
  const places = [...(located ? [located] : (details?.contexts ?? [])), ...labels.map(readPlaceLabel)];
  const place =
    places.find((one) => one.municipalityCode ?? one.municipality) ??
    places.find((one) => one.countyCode ?? one.county ?? one.parish ?? one.placeName) ??
    {};

  const code = municipalityName(place.municipalityCode ?? '')
    ? place.municipalityCode
    : codeFor(place.municipality, MUNICIPALITY_CODES);
  if (!code && place.municipality) {
    warnings.push(`Kept the municipality "${place.municipality}" as written: it is none of today's.`);
  }
  return {
    // SOCH tests a box against the first geometry, so this point lies in the tile that finds the record.
    point: located?.point ?? point,
    address: cleanText(place.placeName),
    district: cleanText(place.parish),
    municipality: municipalityName(code ?? '') ?? cleanText(place.municipality),
    region:
      countyOfMunicipality(code ?? '') ??
      countyName(place.countyCode ?? '') ??
      countyName(codeFor(place.county, COUNTY_CODES) ?? '') ??
      cleanText(place.county),
    country: 'SE',
  };
}

/** "Län: X, Kommun: Y", the same with semicolons, or a plain list from the largest area to the smallest. */
function readPlaceLabel(label: string): Place {
  const parts = label.split(/[,;]/).map(cleanText).filter(isDefined);
  const named = (key: string): string | undefined =>
    cleanText(parts.find((part) => part.toLowerCase().startsWith(`${key}:`))?.slice(key.length + 1));
  if (parts.some((part) => part.includes(':'))) {
    return {
      county: named('län'),
      municipality: named('kommun'),
      parish: named('socken'),
      placeName: named('plats'),
    };
  }

  // Parishes and farms share names with municipalities, so one counts only if it lies in the county named.
  const countyAt = parts.findIndex((part) => codeFor(part, COUNTY_CODES));
  const county = countyName(codeFor(parts[countyAt], COUNTY_CODES) ?? '');
  const municipality = parts.slice(countyAt + 1).find((part) => {
    const code = codeFor(part, MUNICIPALITY_CODES);
    return code && (!county || countyOfMunicipality(code) === county);
  });
  return { county, municipality };
}

/** Reads "Stockholms kommun" and "Dalarnas län" too. Accents count, since Håbo is not Habo. */
function codeFor(name: string | undefined, codes: Map<string, string>): string | undefined {
  const written = cleanText(name)?.toLowerCase() ?? '';
  const short = written.replace(/ (kommun|stad|län)$/, '');
  return codes.get(short) ?? (short === written ? undefined : codes.get(short.replace(/s$/, '')));
}

function codesByName(highest: number, nameOf: (code: string) => string | undefined): Map<string, string> {
  const codes = Array.from({ length: highest }, (_, index) => String(index + 1));
  return new Map(
    codes.flatMap((code) => {
      const name = nameOf(code);
      return name === undefined ? [] : [[name.toLowerCase(), code] as const];
    }),
  );
}
