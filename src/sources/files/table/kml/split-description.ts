import { load } from 'cheerio/slim';

/** ArcGIS writes a feature's fields as an HTML table of names and values. `rest` is what else the HTML says. */
export function splitDescription(html: string): { fields: [name: string, value: string][]; rest: string } {
  if (!/<tr[\s>]/i.test(html)) return { fields: [], rest: html };
  const $ = load(html);
  $('head, script, style').remove();
  $('td br').replaceWith('\n');

  const fields: [string, string][] = [];
  for (const row of $('tr').toArray()) {
    const cells = $(row).children('td, th');
    if (cells.length !== 2 || cells.find('table').length > 0) continue;
    const name = cells.first().text().replace(/\s+/g, ' ').trim().replace(/ ?:$/, '');
    if (name === '' || name.length > 64) continue;
    const value = cells.last();
    const text = value.text().trim();
    const link = value.find('a[href]').first();
    const address = link.text().trim() === text ? link.attr('href') : undefined;
    const picture = text === '' ? value.find('img').attr('src') : undefined;
    // A row of two headings is the table's own header.
    if (!value.is('th')) fields.push([name, picture ?? address ?? (text === '<Null>' ? '' : text)]);
    $(row).remove();
  }
  if (fields.length === 0) return { fields, rest: html };

  // ArcGIS repeats one of the values as a heading above the table.
  const left = $.root().text().trim();
  const isHeading = /^(?:Attributes|<Null>)?$/.test(left) || fields.some(([, value]) => value === left);
  return { fields, rest: isHeading && $('img').length === 0 ? '' : $.html().trim() };
}
