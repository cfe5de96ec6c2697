const DEEPEST_NESTING = 5;

/** The little wiki markup that rows copied from Wikipedia hold, as HTML that has yet to be sanitized. */
export function htmlFromWikitext(wikitext: string): string {
  let text = wikitext;
  for (let depth = 0; depth < DEEPEST_NESTING; depth++) {
    text = text
      .replace(/\{\{[^{}]*\}\}/g, '')
      .replace(/\[\[([^[\]]*)\]\]/g, (_, link: string) => labelOf(link));
  }
  return text
    .replace(/\[https?:\/\/[^\s[\]]+ ([^[\]]*)\]/g, '$1')
    .trim()
    .split(/\r?\n/)
    .map(withEmphasis)
    .join('<br>');
}

function labelOf(link: string): string {
  return /^(?:file?|image|bild):/i.test(link) ? '' : link.slice(link.indexOf('|') + 1);
}

/** Marks without a partner stay, since two apostrophes can also mean inches or seconds. */
function withEmphasis(line: string): string {
  return line
    .replace(/'{5}(.+?)'{5}/g, '<i><b>$1</b></i>')
    .replace(/'{3}(.+?)'{3}/g, '<b>$1</b>')
    .replace(/'{2}(.+?)'{2}/g, '<i>$1</i>');
}
