import type { Link } from '../model/values.js';
import { textFromHtml } from './html.js';
import { cleanText } from './text.js';
import { normalizeUrl } from './url.js';

const ITEM_ID = /^Q[1-9]\d*$/i;
const ITEM_PATH = /^\/(?:entity|wiki|wiki\/Special(?::|%3A)Entity(?:Data|Page))\/(Q\d+)(?:\.\w+|\/)?$/i;

export function normalizeLinks(raw: { url?: string; label?: string }[], warnings: string[]): Link[] {
  const labels = new Map<string, string | undefined>();
  for (const link of raw) {
    const written = link.url?.trim() ?? '';
    const url = normalizeUrl(written);
    const label = textFromHtml(link.label);
    if (url === undefined) {
      warnings.push(whyDropped(written, label));
    } else if (labels.has(url)) {
      warnings.push(`Dropped a repeat of the link "${url}".`);
      labels.set(url, labels.get(url) ?? label);
    } else {
      if (!/^https?:\/\/[^\t\r\n]+$/i.test(written)) {
        warnings.push(`Mended the link "${cleanText(written) ?? ''}" to "${url}".`);
      }
      labels.set(url, label);
    }
  }
  return [...labels].map(([url, label]) => (label === undefined ? { url } : { url, label }));
}

function whyDropped(written: string, label: string | undefined): string {
  const address = cleanText(written);
  if (address === undefined) return `Dropped ${label ? `the link "${label}"` : 'a link'}: it has no address.`;
  // Warnings are public, so a password must not be repeated in one.
  const shown = address.replace(/^([^/]*\/\/|www\.)[^/]*@/i, '$1…@');
  return `Dropped the link "${shown}": it is not a public http or https address.`;
}

/** The id of a Wikidata item, from the id in either case or from the item's address. */
export function wikidataIdOf(text: string | undefined): string | undefined {
  const id = itemInUrl(text) ?? text?.trim() ?? '';
  return ITEM_ID.test(id) ? id.toUpperCase() : undefined;
}

function itemInUrl(text: string | undefined): string | undefined {
  const url = normalizeUrl(text);
  if (url === undefined) return undefined;
  const { hostname, pathname } = new URL(url);
  return /^(?:www\.|m\.)?wikidata\.org$/.test(hostname) ? ITEM_PATH.exec(pathname)?.[1] : undefined;
}
