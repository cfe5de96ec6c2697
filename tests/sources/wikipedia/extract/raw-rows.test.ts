import { rawRows } from '../../../../src/sources/wikipedia/extract/raw-rows.js';
import { sourceWith, WIKI } from '../definition/harness.js';

const rowsOf = (options, wikitext) =>
  rawRows(sourceWith({ template: 'Row', ...options }), 'Art/A B', wikitext);

describe('raw rows', () => {
  it('come in the order of the page, with the nearest header above', () => {
    const rows = rowsOf(
      { template: ['Row', 'Plaque'], headerTemplate: ['Head', 'Top'] },
      '{{Plaque|n=a}}{{Head|town=X|gone=}}{{row|n=b=c}}{{Other}}{{top|town=Y}}{{Plaque|n=d}}',
    );
    expect(rows.map((row) => [row.index, row.raw.get('n'), Object.fromEntries(row.inherited)])).toEqual([
      [0, 'a', {}],
      [1, 'b=c', { town: 'X', gone: '' }],
      [2, 'd', { town: 'Y' }],
    ]);
  });

  it('are all kept, whatever their ids', () => {
    const rows = rowsOf(
      { rawIdField: 1 },
      '{{Row| 7 }}{{Row|7}}{{Row|}}{{Row|constructor}}{{Row|__proto__}}',
    );
    expect(rows.map(({ id }) => id)).toEqual(['7', '7', 'Art/A B#2', 'constructor', '__proto__']);
  });

  it('take an id from each line of the template that is not empty', () => {
    const rawIdTemplate = '{% if item.id %}id-{{ item.id }}{% endif %}\n{{ item.q }}\n{{ page }}#{{ index }}';
    expect(rowsOf({ rawIdTemplate }, '{{Row|id=1|q=Q2}}{{Row|q=Q3}}')).toMatchObject([
      { id: 'id-1', aliases: ['id-1', 'Q2', 'Art/A B#0'] },
      { id: 'Q3', aliases: ['Q3', 'Art/A B#1'] },
    ]);
  });

  it.each([{ rawAnchorField: 'id' }, { rawAnchorTemplate: '{{ item.id }}\n' }])('link by %j', (options) => {
    const urls = rowsOf(options, '{{Row|id=x}}{{Row}}').map(({ url }) => url);
    expect(urls).toEqual([`${WIKI}/wiki/Art%2FA_B#x`, `${WIKI}/wiki/Art%2FA_B`]);
  });

  it('have a Wikidata id only if it is one', () => {
    const rows = rowsOf({ rawWikidataField: 'q' }, '{{Row|q=q12}}{{Row|q=Q1 or Q2}}{{Row|q=}}');
    expect(rows.map(({ wikidataId }) => wikidataId)).toEqual(['Q12', undefined, undefined]);
  });

  it('survive a template that fails on one of them', () => {
    const rawIdTemplate = "{% if item.id %}{{ item.id }}{% else %}{{ index|split('-') }}{% endif %}";
    expect(rowsOf({ rawIdTemplate }, '{{Row}}{{Row|id=a}}')).toMatchObject([
      { id: 'Art/A B#0', warnings: [expect.stringContaining('rawIdTemplate failed: Twig: split')] },
      { id: 'a', warnings: [] },
    ]);
  });
});
