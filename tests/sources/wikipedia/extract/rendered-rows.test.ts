import fc from 'fast-check';
import { renderedRows } from '../../../../src/sources/wikipedia/extract/rendered-rows.js';
import { sourceWith, WIKI } from '../definition/harness.js';

const table = (cells, { name = 'list', heading = 'Name' } = {}) =>
  `<table class="${name}"><tbody><tr><th>${heading}</th></tr>` +
  `${cells.map((cell) => `<tr><td>${cell}\n</td></tr>`).join('')}</tbody></table>`;

const plain = { renderedFields: { name: { column: 0 } } };
const rowsOf = (options, html) => renderedRows(sourceWith({ ...plain, ...options }), 'Art', html);
const namesOf = (options, html) => rowsOf(options, html).map(({ rendered }) => rendered.get('name'));
const valueOf = (field, cell) =>
  namesOf({ renderedFields: { name: { column: 0, ...field } } }, table([cell]))[0];

describe('rendered rows', () => {
  it('come from every table of the class, counted through', () => {
    const source = sourceWith({ ...plain, renderedTableClass: 'list' });
    const word = fc.stringMatching(/^[a-zö]{1,5}$/);
    fc.assert(
      fc.property(fc.array(fc.array(word)), (tables) => {
        const html = tables.map((cells) => table(cells) + table(['box'], { name: 'navbox' })).join('');
        const rows = renderedRows(source, 'Art', html);
        expect(rows.map(({ id, rendered }) => [id, rendered.get('name')])).toEqual(
          tables.flat().map((name, index) => [`Art#${index}`, name]),
        );
      }),
    );
  });

  it('come from the tables headed like the first when no class is named', () => {
    expect(namesOf({}, table(['a']) + table(['box'], { heading: 'See also' }) + table(['b']))).toEqual([
      'a',
      'b',
    ]);
  });

  it('leave a table inside a cell to that cell', () => {
    const inner = table(['inner']);
    expect(namesOf({ renderedTableClass: 'list' }, table([inner]))).toEqual([inner]);
  });

  it('are none on a page without a table', () => {
    expect(rowsOf({}, '<p>Moved.</p>')).toEqual([]);
  });

  it('skip further headings, which count only in a plain table', () => {
    const html = '<table><thead><tr><th>A</th></tr><tr><th>B</th></tr></thead><tr><td>a</td></tr></table>';
    expect(rowsOf({}, html)).toMatchObject([{ index: 1 }]);
    expect(rowsOf({ template: 'Row' }, html)).toMatchObject([{ index: 0 }]);
  });

  it('are left out for an empty id, but not for a repeated one', () => {
    expect(rowsOf({ renderedIdField: 'name' }, table(['constructor', '', 'constructor']))).toMatchObject([
      { id: 'constructor', index: 0 },
      { id: 'constructor', index: 2 },
    ]);
  });

  it('keep their other fields when one fails', () => {
    const renderedFields = { bad: { modify: "{{ index|split('-') }}" }, name: { column: 0 } };
    const [row] = rowsOf({ renderedFields, renderedIdField: 'bad' }, table(['a']));
    expect([...row.rendered]).toEqual([['name', 'a']]);
    expect(row.warnings).toEqual([expect.stringContaining('renderedFields.bad failed')]);
  });
});

describe('a rendered field', () => {
  it.each([
    [{}, 'ö&#160;&#91;&lt;<br /><img alt="" />', 'ö&nbsp;[&lt;<br><img alt="">'],
    [{}, '<a href="/a">a</a><a id="b"></a>', `<a href="${WIKI}/a">a</a><a id="b"></a>`],
    [{ column: 1 }, 'a', undefined],
    [{ domQuery: 'b' }, '<b>a</b><b>b</b>', 'a'],
    [{ domQuery: 'b', modify: 'x' }, 'a', undefined],
    [
      { domQuery: 'a', domAttribute: 'href' },
      '<a href="//b.example/?a&amp;b">a</a>',
      'https://b.example/?a&b',
    ],
    [{ domAttribute: 'constructor' }, 'a', undefined],
    [{ regexp: '/n(\\d+)/i' }, 'N12', '12'],
    [{ regexp: '/a|(b)/' }, 'a', undefined],
    [{ replaceOld: '/a/g', replaceNew: 'b', regexp: '/(b+)/', modify: '{{ value }}! ' }, 'xaa', 'bb!'],
    [{ replaceOld: '/a/', replaceNew: 'b' }, 'x', undefined],
    [{ column: undefined, modify: '{{ page }} {{ index }} {{ row[0] }}' }, 'a', 'Art 0 a'],
    [{ type: 'image', modify: "{{ value.id|default('none') }}" }, 'a', 'none'],
  ])('%j reads %s', (field, cell, value) => {
    expect(valueOf(field, cell)).toBe(value);
  });

  it.each([
    '//upload.wikimedia.org/wikipedia/commons/thumb/a/ab/T%C3%BCr_1.jpg/120px-T%C3%BCr_1.jpg',
    'https://thumb.wikimedia.org/wikipedia/commons/thumb/a/ab/T%C3%BCr_1.jpg/120px-T%C3%BCr_1.jpg',
    '//upload.wikimedia.org/wikipedia/commons/a/ab/T%C3%BCr_1.jpg?utm_source=wiki',
  ])('reads the first image that is no icon, from %s', (src) => {
    const icon = '<img src="//upload.wikimedia.org/wikipedia/commons/a/ab/Icon.png" width="64" height="64">';
    const image = `<img src="${src}" width="120" data-file-width="800" data-file-height="600">`;
    expect(valueOf({ type: 'image' }, icon + image)).toEqual({
      id: 'Tür 1.jpg',
      width: '800',
      height: '600',
    });
  });
});
