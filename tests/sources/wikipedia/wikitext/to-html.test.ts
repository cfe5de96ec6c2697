import fc from 'fast-check';
import { richTextFromHtml } from '../../../../src/normalize/html.js';
import { wikitextToHtml } from '../../../../src/sources/wikipedia/wikitext/to-html.js';

const WIKI = 'https://en.wikipedia.org';
const read = (wikitext, warnings = []) => richTextFromHtml(wikitextToHtml(wikitext, WIKI, warnings));

describe('reading wikitext', () => {
  it.each([
    ['[[Oak|An oak]] and [[elm]]s', 'An oak and elms'],
    ['A[[File:B.jpg|thumb|A [[c]] d]][[Category:E]]', 'A'],
    ['[https://example.org/a The site][https://example.org/b]', 'The site'],
    ['A<ref name="x">{{cite web|title=B}}</ref><!-- C -->{{efn|D}}', 'A'],
    ['A&nbsp;&amp;&#32;B < C', 'A & B < C'],
    ['A<br>B\nC\n* D\n* E', 'A\nB C\nD\nE'],
    ["<nowiki>''[[A]]'' <b></nowiki>", "''[[A]]'' <b>"],
    ["''Hamlet'''s ghost", "Hamlet's ghost"],
    ['<span style="display:none">key</span>A', 'A'],
    ['{{sortname| Ann|Lee|Ann Lee (potter)}}', 'Ann Lee'],
    ['{{Sort|Lee, Ann|[[Ann Lee]]}}', 'Ann Lee'],
    ['{{Start date|1956}}, {{start date|1956|05|03|df=y}}', '1956, 3 May 1956'],
    ['{{circa|1900}}{{snd}}{{c.}} 1910', 'c. 1900 – c. 1910'],
    ["{{nowrap|{{lang|fr|''Le Coq''}}}} {{small|(copy)}}", 'Le Coq (copy)'],
    ['{{convert|2|x|3|m|ft}}, {{frac|1|1|2}} in', '2 x 3 m, 1 1/2 in'],
    ['{{ill|Ann Lee|de}} {{!}} {{ubl|A|B}}', 'Ann Lee | A\nB'],
  ])('shows %j as %j', (wikitext, plain) => {
    const warnings = [];
    expect(read(wikitext, warnings).plain).toBe(plain);
    expect(warnings).toEqual([]);
  });

  it.each([
    ["''a'' '''b''' '''''c'''''", '<i>a</i> <b>b</b> <i><b>c</b></i>'],
    ["''open\nnext", '<i>open</i> next'],
    ["''[[jeanne d'Arc#Life|J]]''", `<i><a href="${WIKI}/wiki/Jeanne_d'Arc#Life">J</a></i>`],
    ['[[:de:Wien|Vienna]]', '<a href="https://de.wikipedia.org/wiki/Wien">Vienna</a>'],
    ['[[Why?]]', `<a href="${WIKI}/wiki/Why%3F">Why?</a>`],
    ['<b onclick="x()">a</b><script>x()</script>', '<b>a</b>'],
  ])('marks up %j', (wikitext, html) => {
    expect(read(wikitext).html).toBe(html);
  });

  it.each([
    ['A {{Rare|b}}', 'Left out the template "Rare"'],
    [`A${'{{small|'.repeat(3000)}b${'}}'.repeat(3000)}`, 'nested more than 10 deep'],
    [`A${' '.repeat(60_000)}b`, 'Read only the first'],
  ])('says what it leaves out (%#)', (wikitext, warning) => {
    const warnings = [];
    expect(read(wikitext, warnings).plain).toBe('A');
    expect(warnings.join()).toContain(warning);
  });

  it('makes only harmless HTML of any markup', () => {
    const piece = fc.constantFrom(
      ...`[[ ]] {{ }} | '' ''' " < > \n a sort| <nowiki> </nowiki> [//a.org ] <img onerror= javascript: \ud800`.split(
        ' ',
      ),
      ' ',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
        const html = read(pieces.join(''))?.html ?? '';
        expect(html.replace(/<\/?[abi]>|<br \/>|<a href="https?:[^"<>]*">/g, '')).not.toMatch(/[<>]/);
      }),
    );
  });
});
