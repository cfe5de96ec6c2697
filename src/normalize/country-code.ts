/** Reserved codes for a country or a part of one, and the code that ISO 3166-1 assigns to it. */
const ASSIGNED_INSTEAD = new Map(
  Object.entries({
    UK: 'GB',
    EL: 'GR',
    FX: 'FR',
    CP: 'FR',
    IC: 'ES',
    EA: 'ES',
    AC: 'SH',
    TA: 'SH',
    DG: 'IO',
    CQ: 'GG',
  }),
);
/** Regions that Intl knows, but that are not countries. */
const NOT_COUNTRIES = ['EU', 'EZ', 'QO', 'UN', 'XA', 'XB', 'ZZ'];

const known = new Map<string, string | undefined>();
let names: Intl.DisplayNames | undefined;

/** The ISO 3166-1 alpha-2 code, or XK for Kosovo. "uk" gives GB. A withdrawn code, such as SU, gives none. */
export function isoCountryCode(text: string): string | undefined {
  const code = text.trim().toUpperCase();
  if (!/^[A-Z]{2}$/.test(code)) return undefined;
  if (!known.has(code)) known.set(code, ASSIGNED_INSTEAD.get(code) ?? (isAssigned(code) ? code : undefined));
  return known.get(code);
}

function isAssigned(code: string): boolean {
  names ??= new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  // Intl replaces a withdrawn code with that of a successor.
  const isCurrent = new Intl.Locale(`und-${code}`).region === code;
  return isCurrent && !NOT_COUNTRIES.includes(code) && names.of(code) !== undefined;
}
