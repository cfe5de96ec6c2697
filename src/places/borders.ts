import { createRequire } from 'node:module';
import type * as CountryCoder from '@rapideditor/country-coder';
import type { Point } from '../model/values.js';
import { lazy } from '../util/lists.js';

export type CountryFinder = (point: Point) => string | undefined;

type Region = NonNullable<ReturnType<typeof CountryCoder.feature>>;

/** By Wikidata id, where country-coder follows who holds the land, and ISO 3166 does not. */
const CORRECTIONS = new Map([
  ['Q7835', 'UA'], // Crimea
  ['Q23681', 'CY'], // Northern Cyprus
]);
/** ISO 3166 has no code for Kosovo. Wikidata, GeoNames and the EU all use this user-assigned one. */
const KOSOVO = 'XK';
/** Western Sahara begins at 27°40' north. country-coder gives Morocco the part of it that Morocco holds. */
const MOROCCO_SOUTH = 27 + 40 / 60;

const load: (name: '@rapideditor/country-coder') => typeof CountryCoder = createRequire(import.meta.url);
const codes = new Map<Region, string | undefined>();

/** Loaded at the first use, since it indexes every border as it loads. */
const coder = lazy(() => load('@rapideditor/country-coder'));

/** The ISO 3166-1 code of the country or territory at a point. Borders take in coastal waters, but not the open sea. */
export function countryAt({ latitude, longitude }: Point): string | undefined {
  const [smallest] = coder().featuresContaining([longitude, latitude]);
  const country = smallest && countryOfRegion(smallest);
  return country === 'MA' && latitude < MOROCCO_SOUTH ? 'EH' : country;
}

/** The code of the smallest region around this one that has an assigned code: PR for Puerto Rico, but ES for Tenerife. */
export function countryOfRegion(region: Region): string | undefined {
  if (!codes.has(region)) {
    const around = coder().featuresContaining(region.properties.id);
    const coded = around.find(
      ({ properties: { isoStatus, iso1A2 } }) => isoStatus === 'official' || iso1A2 === KOSOVO,
    );
    codes.set(region, CORRECTIONS.get(region.properties.wikidata) ?? coded?.properties.iso1A2);
  }
  return codes.get(region);
}
