// Anything else in angle brackets is prose, such as "<illegible>" in an inscription.
const ELEMENTS = new Set(
  `a abbr address article aside audio b base bdi bdo big blockquote body br button caption center cite code col
  colgroup dd del details dfn div dl dt em embed figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header
  hr html i iframe img input ins kbd label li link main mark math meta nav nobr noscript o:p object ol option p
  picture pre q s script section select small source span strike strong style sub summary sup svg table tbody td
  template textarea tfoot th thead time title tr tt u ul var video wbr`.split(/\s+/),
);

const OPENING = /<!--|<!doctype[^<>]*>|<(\/?)([a-z][a-z\d:]*)((?:[\s/][^<>]*)?)(>|<(?![/!])|$)|</gi;

/** Completes broken tags and escapes each `<` that opens none, so that a parser swallows no text. */
export function mendTags(html: string): string {
  const lastCommentEnd = html.lastIndexOf('-->');
  return html.replace(
    OPENING,
    (found: string, slash: string, name: string | undefined, rest: string, end: string, offset: number) => {
      if (found === '<!--') return offset < lastCommentEnd ? found : '&lt;!--';
      if (found.startsWith('<!')) return '';
      if (name === undefined || !ELEMENTS.has(name.toLowerCase())) return found.replaceAll('<', '&lt;');
      if (end === '>' && (rest.includes('=') || isBare(rest))) return found;
      const isBroken = isBare(rest) && (end !== '' || slash !== '' || name.length > 1);
      return isBroken ? `<${slash}${name}>` : found.replaceAll('<', '&lt;');
    },
  );
}

function isBare(attributes: string): boolean {
  return /^[\s/]*$/.test(attributes);
}
