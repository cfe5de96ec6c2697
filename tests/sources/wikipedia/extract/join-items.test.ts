import fc from 'fast-check';
import {
  joinItems,
  toExtractorItem,
  wikidataPropertiesOf,
} from '../../../../src/sources/wikipedia/extract/join-items.js';
import { rawRows } from '../../../../src/sources/wikipedia/extract/raw-rows.js';
import { renderedRows } from '../../../../src/sources/wikipedia/extract/rendered-rows.js';
import { sourceWith, WIKI } from '../definition/harness.js';

const BASE = { template: 'Row', renderedFields: { id: { column: 0 }, n: { column: 1 } } };

function itemsOf(source, wikitext, ids, wikidata = undefined) {
  const html = `<table><tr></tr>${ids.map((id, n) => `<tr><td>${id}</td><td>${n}</td></tr>`).join('')}</table>`;
  const [raw, rendered] = [rawRows(source, 'Art', wikitext), renderedRows(source, 'Art', html)];
  return joinItems(source, { raw, rendered, wikidata }).map(toExtractorItem);
}

describe('joined items', () => {
  it('pair each raw row with its own rendered row, also when ids repeat', () => {
    const source = sourceWith({ ...BASE, rawIdField: 'id', renderedIdField: 'id' });
    fc.assert(
      fc.property(fc.array(fc.constantFrom('2', '1', 'constructor', '__proto__')), (ids) => {
        const fields = ids.map((id, n) => ({ id, n: String(n) }));
        const wikitext = fields.map(({ id, n }) => `{{Row|id=${id}|n=${n}}}`).join('');
        expect(itemsOf(source, wikitext, ids)).toEqual(
          fields.map((raw) => ({ id: raw.id, page: 'Art', url: `${WIKI}/wiki/Art`, raw, rendered: raw })),
        );
      }),
    );
  });

  it('pair by alias when the first ids differ, and not by a shifted position', () => {
    const source = sourceWith({
      ...BASE,
      rawIdTemplate: '{{ item.id }}\n{{ page }}#{{ index }}',
      renderedIdTemplate: 'shown-{{ item.n }}\n{{ item.id }}\n{{ page }}#{{ index }}',
    });
    const items = itemsOf(source, '{{Row|id=a}}{{Row|id=b}}', ['stray', 'a']);
    expect(items.map(({ id, rendered }) => [id, rendered?.id])).toEqual([
      ['a', 'a'],
      ['b', undefined],
      ['shown-0', 'stray'],
    ]);
    expect(items[0].aliases).toEqual(['shown-1', 'a', 'Art#0']);
  });

  it('get the Wikidata values that their item has, and aliases from them', () => {
    const source = sourceWith({
      ...BASE,
      rawWikidataField: 'q',
      wikidataFields: [{ property: 'P1' }, { property: 'P2' }],
      wikidataIdTemplate: '{% if item.P1 %}one-{{ item.P1.values[0] }}{% endif %}',
    });
    const P1 = { type: null, values: ['x', 'y'] };
    const wikidata = new Map([['Q1', { P1, P2: { type: null, values: [] } }]]);
    const items = itemsOf(source, '{{Row|q=Q1}}{{Row|q=Q1}}{{Row|q=Q2}}', [], wikidata);
    expect(items.map((item) => [item.wikidata, item.aliases])).toEqual([
      [{ P1 }, ['one-x']],
      [{ P1 }, ['one-x']],
      [undefined, undefined],
    ]);
  });

  it('take their id from wikidataIdProperty', () => {
    const source = sourceWith({ ...BASE, rawWikidataField: 'q', wikidataIdProperty: 'P3' });
    const wikidata = new Map([['Q1', { P3: { type: null, values: ['77'] } }]]);
    expect(wikidataPropertiesOf(source)).toEqual(['P3']);
    expect(itemsOf(source, '{{Row|q=Q1}}{{Row|q=Q2}}', [], wikidata).map(({ id }) => id)).toEqual([
      '77',
      'Art#1',
    ]);
  });
});
