import { isCoordinateTemplate } from './coordinates.js';
import { canonicalName } from './templates.js';

/** A parameter with its templates expanded; empty if it is absent. */
export type Argument = (name: string | number) => string;
type Expansion = (argument: Argument) => string;

const RANGE_WORDS = /^(?:x|×|by|to|and|or|-|–)$/;
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

// Names in lower case, parted by commas.
const EXPANSIONS: Record<string, Expansion> = {
  'sortname, sort name': (get) => personLink(get, get(3) || get('link')),
  sortkeyname: (get) => personLink(get, get(3)),
  'sort, sortkey, sortera': (get) => get(2) || `[[${get(1)}]]`,
  'start date, end date, start date and age, dts, date table sorting, date': date,
  'circa, c., ca': (get) => `c. ${[get(1), get(2)].filter(Boolean).join('–')}`,
  'convert, cvt': (get) => {
    const parts = [get(1), get(2)];
    while (RANGE_WORDS.test(parts.at(-1) ?? '')) parts.push(get(parts.length + 1), get(parts.length + 2));
    return parts.join(' ');
  },
  'frac, fraction, sfrac': (get) => {
    if (get(3)) return `${get(1)} ${get(2)}/${get(3)}`;
    return get(2) ? `${get(1)}/${get(2)}` : `1/${get(1)}`;
  },
  [`nowrap, nobr, small, smaller, big, larger, center, centre, nobold, noitalic, sc, smallcaps, small caps,
    kapitälchen, abbr, tooltip, nts, visible anchor, vanchor, proper name, not a typo, sic, quote, blockquote`]:
    (get) => get(1) || get('text'),
  'lang, langx, transl, transliteration, resize, color, colour': (get) =>
    get(3) || get(2) || get('text') || get(1),
  'em, italic, italics, italics correction, kursiv': (get) => `<i>${get(1)}</i>`,
  'strong, bold': (get) => `<b>${get(1)}</b>`,
  sup: (get) => `<sup>${get(1)}</sup>`,
  sub: (get) => `<sub>${get(1)}</sub>`,
  '", zitat, citat': (get) => `“${get(1) || get('Text')}”`,
  nihongo: (get) => get(1) || get(3),
  'ill, interlanguage link, interlanguage link multi, illm': (get) => `[[${get(1)}|${get('lt')}]]`,
  'ubl, unbulleted list, plainlist, plain list, flatlist, hlist, bulleted list': (get) =>
    Array.from({ length: 30 }, (_, index) => get(index + 1).replace(/^\* */, ''))
      .filter(Boolean)
      .join('<br>'),
  'br, break, clear, -, pb': () => '<br>',
  'nbsp, nnbsp, space, spaces, thinsp': () => '&nbsp;',
  'ndash, en dash, --': () => '–',
  'mdash, em dash': () => '—',
  'snd, spnd, spaced ndash, spaced en dash': () => ' – ',
  '!': () => '&#124;',
  '=': () => '=',
  "'": () => '&#39;',
  "'s": () => '&#39;s',
  // Notes, sort keys and the page's own formatting: no part of the value.
  [`efn, efn-ua, efn-lr, refn, sfn, sfnp, sfnm, r, rp, ref, fn, anchor, anker, ankare, hs, hidden sort key, ntsh,
    0, shy, zwsp, citation, citation needed, cn, fact, clarify, when, who, dead link, disambiguation needed, dn,
    kb, källa behövs, italic title, displaytitle, defaultsort, #tag`]: () => '',
};

const BY_NAME = new Map(
  Object.entries(EXPANSIONS).flatMap(([names, expansion]) =>
    names.split(/,\s+/).map((name): [string, Expansion] => [name, expansion]),
  ),
);

/** The wikitext that a template shows, or undefined for a template that is not known here. */
export function expandCommonTemplate(name: string, argument: Argument): string | undefined {
  const [key = '', afterColon = ''] = canonicalName(name).toLowerCase().split(':');
  if (key.startsWith('cite ') || isCoordinateTemplate(name)) return '';
  if (key.startsWith('lang-')) return argument(1);
  if (key === 'formatnum') return afterColon;
  return BY_NAME.get(key)?.(argument);
}

function personLink(get: Argument, target: string): string {
  const name = `${get(1)} ${get(2)}`.trim();
  if (get('nolink')) return name;
  const article = target || (get('dab') && `${name} (${get('dab')})`);
  return article ? `[[${article}|${name}]]` : `[[${name}]]`;
}

function date(get: Argument): string {
  const month = MONTHS[Number(get(2)) - 1] ?? get(2);
  return [get(3).replace(/^0/, ''), month, get(1)].filter(Boolean).join(' ');
}
