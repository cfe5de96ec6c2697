import fc from 'fast-check';
import { queryFor } from '../../../../src/sources/wikipedia/extract/query-for.js';
import { packageSource, sourceWith } from '../definition/harness.js';

describe('the query for an id', () => {
  it.each([
    ['AT-BDA', 'Q5', { kind: 'field', field: 'WD-Item', value: 'Q5' }],
    ['AT-BDA', 'objid-1&page=A', { kind: 'field', field: 'ObjektID', value: '1&page=A' }],
    ['AT-BDA', 'id-7', { kind: 'wikidata', field: 'WD-Item', property: 'P9154', value: '7' }],
    ['AT-BDA', 'Liste A & B#3', { kind: 'page', page: 'Liste A & B' }],
    ['AT-BDA', 'constructor', undefined],
    ['AT-BDA', 'objid-', undefined],
    ['INT-UNESCO-de', '91', { kind: 'field', field: 'Ref', value: '91' }],
    [
      'INT-UNESCO-en',
      '91',
      { kind: 'text', prefix: expect.stringContaining('unesco'), value: '91', suffix: ' *\\|' },
    ],
    ['AT-Wiener_Wienflussbruecken', '4', undefined],
  ])('in %s for %s', (list, id, query) => {
    expect(queryFor(packageSource(list), id)).toEqual(query);
  });

  it('goes through Wikidata when the list is a property there', () => {
    const source = sourceWith({ template: 'Row', wikidataIdProperty: 'P1', wikidataListProperty: 'P2' });
    expect(queryFor(source, '7')).toEqual({
      kind: 'wikidata-list',
      property: 'P1',
      value: '7',
      listProperty: 'P2',
    });
  });

  it('takes no key from the id', () => {
    const source = sourceWith({ template: 'Row', idToQuery: 'field=ID\nvalue=x{{ id|url_decode }}' });
    const pieces = fc.constantFrom('\n', '\r', '\u2028', '%0A', '%0d', '&', ' ', 'field=Other', 'value=y');
    fc.assert(
      fc.property(fc.array(pieces), (id) => {
        const expected = { kind: 'field', field: 'ID', value: expect.stringMatching(/^x/) };
        expect([undefined, expected]).toContainEqual(queryFor(source, id.join('')));
      }),
    );
  });
});
