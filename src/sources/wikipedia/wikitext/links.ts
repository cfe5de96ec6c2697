import { decodeHTMLStrict } from 'entities';
import { escapeHtml } from '../../../util/escape-html.js';

const INTERNAL = /\[\[([^[\]]*)\]\](\p{Ll}*)/gu;
const EXTERNAL = /\[((?:https?:)?\/\/[^\s[\]<>"]+)(?:[ \t]([^[\]\n]*))?\]/gi;
const NOT_SHOWN = /^(?:file|image|datei|bild|fil|category|kategorie|kategori) ?:/i;
const SISTERS = new Map([
  ['commons', 'https://commons.wikimedia.org'],
  ['c', 'https://commons.wikimedia.org'],
  ['wikidata', 'https://www.wikidata.org'],
  ['d', 'https://www.wikidata.org'],
]);

export function linksToHtml(wikitext: string, wiki: string): string {
  const internal = (_: string, inside: string, trail: string): string => {
    const [written = '', ...labels] = inside.split('|');
    const target = written.trim();
    if (NOT_SHOWN.test(target)) return trail;
    const label = labels.join('|') || target.replace(/^:/, '');
    return anchor(
      target.startsWith('#') ? undefined : articleUrl(wiki, decodeHTMLStrict(target)),
      label + trail,
    );
  };
  // Twice, since an image's caption may hold links.
  return wikitext
    .replace(EXTERNAL, (_, url: string, label?: string) =>
      label?.trim() ? anchor(decodeHTMLStrict(url).replace(/^\/\//, 'https://'), label) : '',
    )
    .replace(INTERNAL, internal)
    .replace(INTERNAL, internal);
}

/** Follows the prefix of another language or a sister project, as in ":de:Wien". */
export function articleUrl(wiki: string, target: string): string {
  const [, colon, prefix = '', rest = ''] = /^(:?)([a-z]+):(.+)$/is.exec(target) ?? [];
  const isLanguage = colon === ':' && /^[a-z]{2,3}$/.test(prefix) && prefix !== 'fil';
  const other =
    SISTERS.get(prefix.toLowerCase()) ?? (isLanguage ? `https://${prefix}.wikipedia.org` : undefined);
  const [title = '', ...section] = (other ? rest : target.replace(/^:/, '')).split('#');
  const page = title.trim().replace(/^\p{Ll}/u, (first) => first.toUpperCase());
  return `${other ?? wiki}/wiki/${encode(page)}${section.length > 0 ? `#${encode(section.join('#'))}` : ''}`;
}

function encode(title: string): string {
  // encodeURIComponent throws on half a surrogate pair.
  const encoded = encodeURIComponent(title.replace(/[\s_]+/g, '_').replace(/\p{Cs}/gu, '\ufffd'));
  return encoded.replace(/%(?:2C|2F|3A)/g, decodeURIComponent);
}

function anchor(url: string | undefined, label: string): string {
  // Apostrophes in the address must not be taken for italics afterwards.
  return url ? `<a href="${escapeHtml(url).replaceAll("'", '&#39;')}">${label}</a>` : label;
}
