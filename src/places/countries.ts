import { z } from 'zod';
import { gazetteerFile } from './gazetteer-files.js';

export interface Country {
  code: string;
  name: string;
  /** Folded, as are the names: the codes of two and three letters. */
  codes: string[];
  /** In English and in the country's main language. */
  names: string[];
  foreignNames: string[];
  bounds: { south: number; west: number; north: number; east: number };
}

export const countries = gazetteerFile('countries.json', (bytes): Country[] => {
  const [text, keys, degrees] = [z.string(), z.array(z.string()), z.number()];
  const bounds = z.object({ south: degrees, west: degrees, north: degrees, east: degrees });
  const country = z.object({ code: text, name: text, codes: keys, names: keys, foreignNames: keys, bounds });
  return z.array(country).parse(JSON.parse(bytes.toString()));
});

/** The country with a folded code or name. */
export function countryBy(field: 'codes' | 'names' | 'foreignNames', key: string): Country | undefined {
  return countries().find((country) => country[field].includes(key));
}
