import { load, type CheerioAPI } from 'cheerio/slim';
import type { ListSource } from '../definition/list-definition.js';

export type Nodes = ReturnType<ReturnType<CheerioAPI>['children']>;

// Definitions match their patterns against a browser's innerHTML: "&nbsp;", "<br>", alt="" and a plain "ö".
const AS_A_BROWSER = { xml: { xmlMode: false, encodeEntities: 'utf8', emptyAttrs: true } } as const;

/** The cells of each row in the source's tables, with absolute links. A table's first row is its heading. */
export function tableRows({ source, renderedTableClass }: ListSource, html: string): Nodes[] {
  const $ = load(html, AS_A_BROWSER);
  const classes = renderedTableClass?.split('.') ?? [];
  const selector = `table${classes.map((name) => `[class~="${name}"]`).join('')}`;
  const tables = $('table')
    .filter((_, table) => $(table).is(selector) && $(table).parents(selector).length === 0)
    .toArray()
    .map((table) =>
      $(table)
        .children()
        .toArray()
        .flatMap((child) => (child.name === 'tr' ? [child] : $(child).children('tr').toArray()))
        .map((row) => $(row).children('td, th')),
    );

  // With no class to go by, only the heading tells the list's next table from a navigation box.
  const headingOf = (rows: Nodes[] | undefined): string | undefined => rows?.[0]?.text().replace(/\s/g, '');
  const heading = headingOf(tables[0]);
  const rows = tables
    .filter((table) => classes.length > 0 || headingOf(table) === heading)
    .flatMap((table) => table.slice(1));
  for (const cells of rows) cells.find('a[href]').attr('href', (_, href) => absolute(href, source));
  return rows;
}

function absolute(href: string, wiki: string): string {
  if (/^\w+:/.test(href)) return href;
  return (href.startsWith('//') ? new URL(wiki).protocol : wiki) + href;
}
