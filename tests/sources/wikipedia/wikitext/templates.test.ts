import fc from 'fast-check';
import { findTemplates, sameTemplateName } from '../../../../src/sources/wikipedia/wikitext/templates.js';

const first = (wikitext) => Object.fromEntries(findTemplates(wikitext)[0].params);
const names = (wikitext) => findTemplates(wikitext).map(({ name }) => name);

describe('splitting a template', () => {
  it.each([
    ['at the first "=" only', '{{t|url=a?b=c}}', { url: 'a?b=c' }],
    ['trimming named values but not positional ones', '{{t| a | k = v |b}}', { 1: ' a ', k: 'v', 2: 'b' }],
    ['leaving a no-break space', '{{t|k=\u00a0v }}', { k: '\u00a0v' }],
    ['letting the last of two win', '{{t|k=1|k=2|a|1=b}}', { k: '2', 1: 'b' }],
    ['not inside a template', '{{t|{{u|a=b}}|c}}', { 1: '{{u|a=b}}', 2: 'c' }],
    ['not inside a link', '{{t|[[a|b=c}}]]}}', { 1: '[[a|b=c}}]]' }],
    ['inside single brackets', '{{t|[http://a|b]}}', { 1: '[http://a', 2: 'b]' }],
    ['not inside triple braces', '{{t|{{{a|b}}}}}', { 1: '{{{a|b}}}' }],
    ['not inside a language conversion', '{{t|-{a|b}-}}', { 1: '-{a|b}-' }],
    ['without comments', '{{t|k<!-- = -->=a<!-- |}} -->b}}', { k: 'ab' }],
    ["without a comment's own line", '{{t|k=a\n <!-- x --> <!-- y -->\nb}}', { k: 'a\nb' }],
    [
      'without includeonly',
      '{{t|a<includeonly>|b</includeonly><noinclude>|c</noinclude>}}',
      { 1: 'a', 2: 'c' },
    ],
    ['not inside nowiki', '{{t|<nowiki>|=}}<!--</nowiki>}}', { 1: '<nowiki>|=}}<!--</nowiki>' }],
    [
      'not inside a ref',
      '{{t|<REF name=a>|</ref >|<ref name=b/>}}',
      { 1: '<REF name=a>|</ref >', 2: '<ref name=b/>' },
    ],
    ['after a ref that is never closed', '{{t|<ref name=a>b|c}}', { 1: '<ref name=a>b', 2: 'c' }],
    ['inside an HTML tag', '{{t|<span id=a>|</span>}}', { '<span id': 'a>', 1: '</span>' }],
    ['not inside a heading', '{{t|k=\n== a|b ==\n|c}}', { k: '== a|b ==', 1: 'c' }],
    ['at an "=" that starts a line', '{{t|k\n=v|c}}', { k: 'v', 1: 'c' }],
  ])('splits %s', (_, wikitext, params) => {
    expect(first(wikitext)).toEqual(params);
  });

  it.each([
    ['{{a|{{b|{{c}}}}|{{d}}}}{{e}}', ['a', 'b', 'c', 'd', 'e']],
    ['{{ a <!-- note -->\n}}', ['a']],
    ['{{open|{{b}}', ['b']],
    ['{{a|[[open}} {{b}}', ['b']],
    ['{{{a}}', ['a']],
    ['{{{a}}}', []],
    ['{{{{{a}}}}}', ['{{{a}}}']],
    ['<!-- {{a}} --><ref>{{b}}</ref><pre>{{c}}</pre>{{d}}<!-- {{e}}', ['d']],
  ])('finds in %j the templates %j', (wikitext, expected) => {
    expect(names(wikitext)).toEqual(expected);
  });

  it('gives back whatever balanced values were put in', () => {
    const word = fc.stringMatching(/^[a-zé=]{1,6}$/);
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        word,
        word.map((text) => `<ref>|}}${text}</ref>`),
        fc.tuple(tie('value'), tie('value')).map(([a, b]) => `[[x${a}|${b}]]`),
        fc.tuple(tie('value'), tie('value')).map(([a, b]) => `{{u|${a}|${b}}}`),
      ),
    }));
    fc.assert(
      fc.property(fc.dictionary(fc.stringMatching(/^[a-z]{1,5}$/), value), (params) => {
        const body = Object.entries(params).map(([name, text]) => `\n| ${name} = ${text} <!--|-->`);
        expect(first(`{{t${body.join('')}\n}}`)).toEqual(params);
      }),
    );
  });

  it.each(['{{', '[[', '{{a|', '<ref>', '<ref ', '-{', '\n=', '<!---->', '}}'])(
    'finds a template after 1 MB of %j',
    (piece) => {
      expect(names(`${piece.repeat(1e6 / piece.length)}\n{{last}}`)).toEqual(['last']);
    },
  );

  it('stops at the depth to which MediaWiki expands', () => {
    expect(findTemplates('{{a|'.repeat(50_000) + '}}'.repeat(50_000))).toHaveLength(100);
  });
});

describe('comparing template names', () => {
  it.each(['public art row', 'Public_art  row', 'Template:public art row', 'vorlage: Public art row'])(
    'takes %j for "Public art row"',
    (name) => expect(sameTemplateName(name, 'Public art row')).toBe(true),
  );

  it.each(['Public Art Row', 'Public art row 2', ':Public art row'])('tells %j from it', (name) =>
    expect(sameTemplateName(name, 'Public art row')).toBe(false),
  );
});
