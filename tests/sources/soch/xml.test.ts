import fc from 'fast-check';
import { attributeOf, child, children, parseXml, textOf } from '../../../src/sources/soch/xml.js';
import { leaf, tag } from '../../upstreams/soch-wire.js';

describe('reading XML', () => {
  it('resolves prefixes in the scope where they are declared', () => {
    const root = parseXml(
      '<r xmlns="urn:r" xmlns:a="urn:1"><a:x a:k="1" k="2"/><a:x xmlns:a="urn:2"/><b:x xmlns:b="urn:1"/><x xmlns=""/><x/><c:x/></r>',
    );
    expect(root.children.map(({ namespace }) => namespace)).toEqual([
      'urn:1',
      'urn:2',
      'urn:1',
      '',
      'urn:r',
      '',
    ]);
    expect(children(root, 'x', 'urn:1')).toHaveLength(2);
    expect(attributeOf(child(root, 'x'), 'k', 'urn:1')).toBe('1');
    expect(attributeOf(child(root, 'x'), 'k', '')).toBe('2');
  });

  it.each(['1.10', '007', '1e5', 'TRUE', 'null', '12345678901234567890'])('keeps %s as text', (value) => {
    const root = parseXml(`<r k="${value}">${value}</r>`);
    expect([textOf(root), attributeOf(root, 'k')]).toEqual([value, value]);
  });

  it('counts blank text as absent', () => {
    const root = parseXml('<r><a> </a><b> x </b></r>');
    expect(['a', 'b', 'c'].map((name) => textOf(root, name))).toEqual([undefined, 'x', undefined]);
  });

  it('decodes the standard entities once, and nothing in CDATA', () => {
    expect(parseXml('<r>&#229;&#xE4; &amp;lt; <![CDATA[&amp;<b>]]></r>').text).toBe('åä &lt; &amp;<b>');
  });

  it('expands no entity from a DTD', () => {
    const root = parseXml('<!DOCTYPE r [<!ENTITY e "expanded">]><r k="&e;">&e;</r>');
    expect([root.text, attributeOf(root, 'k')]).toEqual(['&e;', '&e;']);
  });

  it('reads back any text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), fc.string(), (text, value) => {
        const root = parseXml(leaf('r', text, { k: value }));
        expect([root.text, attributeOf(root, 'k')]).toEqual([text, value]);
      }),
    );
  });

  it('fails wherever a document is cut', () => {
    const whole = `<?xml version="1.0"?>${tag('result', tag('records', [leaf('p:a', 'x & y', { 'xmlns:p': 'urn:p' }), '<b/>']))}`;
    expect(parseXml(whole).name).toBe('result');
    for (let end = 0; end < whole.length; end++) expect(() => parseXml(whole.slice(0, end))).toThrow();
  });
});
