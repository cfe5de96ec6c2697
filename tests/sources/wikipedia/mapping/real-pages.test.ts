import { loadDefinition } from '../../../../src/sources/wikipedia/definition/load-definition.js';
import { queryFor } from '../../../../src/sources/wikipedia/extract/query-for.js';
import { rawRows } from '../../../../src/sources/wikipedia/extract/raw-rows.js';
import { renderedRows } from '../../../../src/sources/wikipedia/extract/rendered-rows.js';
import { readShared } from '../../../support/shared-data.js';
import { describeWithSharedData } from '../../../support/with-shared-data.js';
import { definitionOf, mapPage } from './harness.js';

const theirs = (list) => loadDefinition(`node_modules/wikipedia-list-extractor/data/${list}.yaml`);

describe.each([
  'AT-BDA',
  'AT-Wien-Kultur',
  'AT-Wien-Gemeindebauten',
  'AT-Wiener_Wienflussbruecken',
  'INT-UNESCO-de',
  'INT-UNESCO-en',
])("%s beside wikipedia-list-extractor's definition", (list) => {
  it('has the same templates, fields and look-ups', () => {
    const outline = ({ sources }) =>
      sources.map((source) => [
        source.templates,
        source.renderedFields.map(({ name, column }) => `${name} ${column}`).sort(),
        ['id-1', 'Q1', 'objid-1', 'heris-1', 'Liste A#1', '91'].map((id) => queryFor(source, id)),
      ]);
    expect(outline(definitionOf(list))).toEqual(outline(theirs(list)));
  });
});

describeWithSharedData('real pages', () => {
  it("maps Philadelphia's 168 works", () => {
    const { entities, ids } = mapPage('US-Philadelphia', readShared('wikimedia/lists/en-philadelphia.wiki'));
    expect(new Set(ids).size).toBe(168);
    expect(entities.filter(({ location }) => location.point)).toHaveLength(125);
    expect(entities.map(({ title }) => title)).toContain('Billy');
    expect(entities.filter(({ warnings }) => warnings.length > 0).map(({ title }) => title)).toEqual([
      'Clothespin',
      'Giant 3-way Plug (Cube Tap)',
    ]);
  });

  it("maps Achau's 9 monuments", () => {
    const { entities } = mapPage('AT-BDA', readShared('wikimedia/lists/de-achau.wiki'));
    expect(
      entities.filter(({ location }) => location.point && location.municipality === 'Achau'),
    ).toHaveLength(9);
    expect(entities[0]).toMatchObject({ id: 'wikipedia:landmark:AT-BDA/Q37813794', name: 'Wehrturm' });
  });

  it("reads Achau as wikipedia-list-extractor's definition does", () => {
    const rowsOf = ({ sources: [source] }) =>
      [
        ...rawRows(source, 'Achau', readShared('wikimedia/lists/de-achau.wiki')),
        ...renderedRows(source, 'Achau', readShared('wikimedia/lists/de-achau.page.html')),
      ].map(({ aliases, url, rendered }) => ({ aliases, url, rendered }));
    expect(rowsOf(definitionOf('AT-BDA'))).toHaveLength(18);
    expect(rowsOf(definitionOf('AT-BDA'))).toEqual(rowsOf(theirs('AT-BDA')));
  });
});
