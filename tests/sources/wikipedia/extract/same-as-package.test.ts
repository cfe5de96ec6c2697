import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { joinItems, toExtractorItem } from '../../../../src/sources/wikipedia/extract/join-items.js';
import { rawRows } from '../../../../src/sources/wikipedia/extract/raw-rows.js';
import { renderedRows } from '../../../../src/sources/wikipedia/extract/rendered-rows.js';
import { readShared } from '../../../support/shared-data.js';
import { describeWithSharedData } from '../../../support/with-shared-data.js';
import { startStandIn } from '../../../upstreams/stand-in.js';
import { packageFile, packageSource } from '../definition/harness.js';

/** Our items and the package's, from the package's own definition. `heris` gives P9154 by Wikidata id. */
async function bothReadings(list, { page, html, wikitext = '', heris = [] }, options) {
  const bindings = heris.map(([id, value]) => ({
    item: { value: `http://www.wikidata.org/entity/${id}` },
    P9154: { value },
  }));
  const answers = {
    '/sparql': JSON.stringify({ results: { bindings } }),
    '/w/api.php': JSON.stringify({ parse: { wikitext: { '*': wikitext } } }),
  };
  const wiki = await startStandIn(({ url }) => ({ body: answers[url.pathname] ?? html }));
  try {
    const definition = parse(readFileSync(packageFile(list), 'utf8'));
    definition.param.source = wiki.url;
    const script = 'tests/sources/wikipedia/extract/run-package.js';
    const { stdout } = await promisify(execFile)(process.execPath, [
      script,
      JSON.stringify({ definition, page, options }),
    ]);

    const source = { ...packageSource(list), source: wiki.url };
    const items = joinItems(source, {
      raw: options.loadRaw ? rawRows(source, page, wikitext) : [],
      rendered: options.loadRendered ? renderedRows(source, page, html) : [],
      wikidata: new Map(heris.map(([id, value]) => [id, { P9154: { type: null, values: [value] } }])),
    });
    return { ours: items.map(toExtractorItem), theirs: JSON.parse(stdout) };
  } finally {
    await wiki.close();
  }
}

describeWithSharedData('the Achau page', () => {
  it.each([
    { loadRaw: true, loadRendered: true },
    { loadRaw: true, loadRendered: false },
    { loadRaw: false, loadRendered: true },
  ])("gives wikipedia-list-extractor's items with %j", async (options) => {
    const page = {
      page: 'Liste der denkmalgeschützten Objekte in Achau',
      html: readShared('wikimedia/lists/de-achau.page.html'),
      wikitext: readShared('wikimedia/lists/de-achau.wiki'),
      heris: [['Q37813794', '108914']],
    };
    const { ours, theirs } = await bothReadings('AT-BDA', page, options);
    expect(theirs).toHaveLength(9);
    expect(ours).toEqual(theirs);
  });
});

describe('a plain table', () => {
  const image =
    '<img alt="" src="//upload.wikimedia.org/wikipedia/commons/thumb/a/ab/S%C3%BCd_1.jpg/120px-S%C3%BCd_1.jpg"' +
    ' width="120" height="90" data-file-width="800" data-file-height="600" />';
  const link = '<a href="/wiki/S%C3%BCd" title="Süd &amp; &quot;Ost&quot;">Süd</a>';
  const place = 'Arch<br /><a href="https://map.example/?a&amp;params=48.2_N_16.3_E_">map</a>';
  const note = '1&#160;m &lt; 2 m<sup><a href="#cite_note-1">&#91;1&#93;</a></sup><!-- unseen -->';

  it.each([
    [
      'AT-Wiener_Wienflussbruecken',
      'Bridges',
      [[link, place, '1900<br />(1850)', note, image], ['Section'], ['B', 'Beam', '1990', '', '']],
    ],
    [
      'INT-UNESCO-en',
      'List of World Heritage Sites in X',
      [
        [link, image, link, '1996', '784; ii', note],
        ['B', '', 'C', '2001', 'iv', ''],
      ],
    ],
  ])("gives wikipedia-list-extractor's items for %s", async (list, page, rows) => {
    const body = rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('');
    const html = `<table class="wikitable"><tbody><tr><th>Name</th></tr>${body}</tbody></table>`;
    const { ours, theirs } = await bothReadings(list, { page, html }, { loadRaw: false, loadRendered: true });
    expect(theirs).toHaveLength(2);
    expect(ours).toEqual(theirs);
  });
});
