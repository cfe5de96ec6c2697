import { LRUCache } from 'lru-cache';

/** Languages whose readers also read another, and Wikimedia's own codes, each with the tags to try after it. */
const CLOSE_LANGUAGES: Record<string, string[]> = {
  nb: ['no', 'nn'],
  nn: ['no', 'nb'],
  no: ['nb', 'nn'],
  fil: ['tl'],
  gsw: ['de'],
  yue: ['zh'],
};

/** Wikidata's label for every language that has none of its own. */
const ANY_LANGUAGE = 'mul';
const LONGEST_TAG = 35;

interface Tag {
  language: string;
  /** The likely one, if the tag names none. */
  script?: string;
  namesScript: boolean;
  region?: string;
}

const parsed = new LRUCache<string, { tag?: Tag }>({ max: 2000 });

function parse(text: string): Tag | undefined {
  if (text.length > LONGEST_TAG) return undefined;
  let known = parsed.get(text);
  if (!known) parsed.set(text, (known = { tag: readTag(text) }));
  return known.tag;
}

function readTag(text: string): Tag | undefined {
  // Wikimedia's tags for Serbian in Cyrillic and Latin letters would read as regions.
  const standard = text.replace(/^sr-ec$/, 'sr-cyrl').replace(/^sr-el$/, 'sr-latn');
  for (const candidate of [standard, standard.replace(/-.*/s, '')]) {
    try {
      const locale = new Intl.Locale(candidate);
      const { language, region } = locale;
      return { language, region, script: locale.maximize().script, namesScript: locale.script !== undefined };
    } catch {
      // A malformed ending, as in "de-formal-x", still leaves the language.
    }
  }
  return undefined;
}

/** The text that best serves a reader of a language. `texts` is by lower-case language tag. */
export function inLanguage(texts: Record<string, string>, wantedTag: string): string | undefined {
  const exact = wantedTag.trim().toLowerCase().replaceAll('_', '-');
  if (Object.hasOwn(texts, exact)) return texts[exact];
  const wanted = parse(exact);
  if (!wanted) return undefined;
  const languages = [wanted.language, ...(CLOSE_LANGUAGES[wanted.language] ?? [])];
  let best: { key: string; distance: number } | undefined;
  for (const key of Object.keys(texts).sort()) {
    const offered = parse(key);
    const place = offered ? languages.indexOf(offered.language) : -1;
    if (!offered || place < 0) continue;
    const distance = 10 * place + distanceBetween(wanted, offered);
    if (!best || distance < best.distance) best = { key, distance };
  }
  return best ? texts[best.key] : wanted.script === 'Latn' ? texts[ANY_LANGUAGE] : undefined;
}

/** Between two forms of one language. The script counts for more than the region. */
function distanceBetween(wanted: Tag, offered: Tag): number {
  const isBare = !offered.namesScript && offered.region === undefined;
  if (offered.script !== wanted.script) return isBare ? 4 : 5;
  if (offered.region !== undefined) return offered.region === wanted.region ? 0 : 3;
  return isBare ? 2 : 1;
}

/** "zh-hant" as "zh-Hant". A tag that is not well formed is kept. */
export function canonicalCase(tag: string): string {
  return tag
    .split('-')
    .map((subtag, index) => {
      if (index === 0) return subtag;
      if (/^[a-z]{4}$/.test(subtag)) return subtag.charAt(0).toUpperCase() + subtag.slice(1);
      return subtag.length === 2 ? subtag.toUpperCase() : subtag;
    })
    .join('-');
}
