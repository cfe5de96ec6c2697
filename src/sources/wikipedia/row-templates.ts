import type { ListSource } from './definition/list-definition.js';
import { rawRows } from './extract/raw-rows.js';
import type { RawRow } from './extract/rows.js';
import type { TemplateNames } from './fetch/template-redirects.js';
import type { PageText } from './fetch/wiki-pages.js';
import { oncePerPage } from './once-per-page.js';

/** A source's row and header templates, with the wiki's redirects followed in both directions. */
export class RowTemplates {
  /** The source, for finding pages. The wiki files a page that calls a redirect under its target too. */
  readonly searched: ListSource;
  /** Reads rows under every name that their templates have. */
  readonly rowsOf: (page: PageText) => RawRow[];

  /** `names` has an entry for each of the source's row templates, and then for each header template. */
  constructor(
    source: ListSource,
    readonly names: readonly TemplateNames[],
  ) {
    const rows = names.slice(0, source.templates.length);
    const headers = names.slice(source.templates.length);
    const everyName = (written: string[], found: TemplateNames[]): string[] => [
      ...new Set([...written, ...found.flatMap(({ target, redirects }) => [target, ...redirects])]),
    ];
    const read = {
      ...source,
      templates: everyName(source.templates, rows),
      headerTemplates: everyName(source.headerTemplates, headers),
    };
    this.searched = { ...source, templates: [...new Set(rows.map(({ target }) => target))] };
    this.rowsOf = oncePerPage(({ title, text }) => rawRows(read, title, text));
  }
}
