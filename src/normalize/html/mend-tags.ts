// Anything else in angle brackets is prose, such as "<illegible>" in an inscription.
const ELEMENTS = new Set(
  `a abbr address article aside audio b base bdi bdo big blockquote body br button caption center cite code col
  colgroup dd del details dfn div dl dt em embed figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header
  hr html i iframe img input ins kbd label li link main mark math meta nav nobr noscript o:p object ol option p
  picture pre q s script section select small source span strike strong style sub summary sup svg table tbody td
  template textarea tfoot th thead time title tr tt u ul var video wbr`.split(/\s+/),
);

const WHOLE_TAG = /<\/?([a-z][a-z\d:]*)(?:[\s/]*|\s[^<>=]*=[^<>]*)>/iy;
// The `>` was typed as `<`, or is missing.
const UNFINISHED_TAG = /<(\/?)([a-z][a-z\d]*)(?:[\s/]*(?:<(?!\/|[a-z]+[\s/]*>)|(?=<)|$)|(?=[\s.,;]))/iy;
const SPACED_TAG = /< ?(\/?) ?([a-z][a-z\d]*)[\s/]*>/iy;

/** Completes broken tags and escapes each `<` that opens none, so that a parser swallows no text. */
export function mendTags(written: string): string {
  const html = written.replace(/<!doctype[^<>]*>/gi, '');
  const closed = new Set(html.toLowerCase().match(/(?<=<\/)[a-z\d]+/g));
  const lastCommentEnd = html.lastIndexOf('-->');
  let mended = '';
  let end = 0;
  for (let start = html.indexOf('<'); start >= 0; start = html.indexOf('<', end)) {
    const isComment = html.startsWith('<!--', start) && start < lastCommentEnd;
    const tag = isComment ? { text: '<', length: 1 } : tagAt(html, start, closed);
    mended += html.slice(end, start) + (tag?.text ?? '&lt;');
    end = start + (tag?.length ?? 1);
  }
  return mended + html.slice(end);
}

function tagAt(
  html: string,
  start: number,
  closed: Set<string>,
): { text: string; length: number } | undefined {
  const matchOf = (pattern: RegExp): string[] => {
    pattern.lastIndex = start;
    return pattern.exec(html) ?? [];
  };
  const [whole, element = ''] = matchOf(WHOLE_TAG);
  if (whole) return ELEMENTS.has(element.toLowerCase()) ? { text: whole, length: whole.length } : undefined;

  const spaced = matchOf(SPACED_TAG);
  const [broken = '', slash = '', letters = ''] = spaced.length > 0 ? spaced : matchOf(UNFINISHED_TAG);
  const name = letters.toLowerCase();
  // "a<b<c" is prose unless a "</b>" shows that a tag was meant.
  const isMeant = ELEMENTS.has(name) && (slash !== '' || name === 'br' || closed.has(name));
  return isMeant ? { text: `<${slash}${name}>`, length: broken.length } : undefined;
}
