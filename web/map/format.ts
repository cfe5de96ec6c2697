export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export const joined = (parts: (string | false | null | undefined)[], separator = ' · '): string =>
  parts.filter(Boolean).join(separator);

export const distance = (metres: number): string =>
  metres < 995 ? `${Math.max(10, Math.round(metres / 10) * 10)} m` : `${(metres / 1000).toFixed(1)} km`;

export const duration = (minutes: number): string => `${Math.max(1, Math.round(minutes))} min`;

export const dayOf = (time: string): string =>
  new Date(time).toLocaleDateString('en', { dateStyle: 'medium' });

const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });
export const countryName = (code: string): string => COUNTRIES.of(code) ?? code;
