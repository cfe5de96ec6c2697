import { cleanText } from './text.js';

interface CreditedName {
  name: string;
  role?: string;
}

export function parseArtists(text: string | undefined): CreditedName[] {
  return (text ?? '').split(';').flatMap((part) => parseArtist(part) ?? []);
}

export function parseArtist(text: string): CreditedName | undefined {
  const name = cleanText(text);
  return name === undefined || /^(?:unknown|okänd|anonymous)/i.test(name) ? undefined : { name };
}
