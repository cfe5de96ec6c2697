import fc from 'fast-check';
import { richTextFromHtml, textFromHtml } from '../../src/normalize/html.js';

describe('richTextFromHtml', () => {
  it.each([
    ['An <I>owl</I>', 'An owl', 'An <i>owl</i>'],
    ['<br />One  <br ////>Two<br >', 'One\nTwo', 'One<br />Two'],
    ['<b><br>One</b><p> </p>', 'One', '<b>One</b>'],
    ['<p>One</p>\n<p>Two</p>', 'One\n\nTwo', '<p>One</p> <p>Two</p>'],
    ['A<ul><li>B</li><li>C</li></ul>D', 'A\nB\nC\nD', 'A<ul><li>B</li><li>C</li></ul>D'],
    ['<div>One</div><div>Two</div>', 'One\nTwo', 'One<br />Two'],
    ['<i>One</i>\nTwo', 'One\nTwo', '<i>One</i><br />Two'],
    ['His <i<Blue Owl</i> is near', 'His Blue Owl is near', 'His <i>Blue Owl</i> is near'],
    ['<b>Owl</b is near', 'Owl is near', '<b>Owl</b> is near'],
    ['<b>Owl< /b> near', 'Owl near', '<b>Owl</b> near'],
    ['One<br<Two', 'One\nTwo', 'One<br />Two'],
    ['x <y<b>z</b> & w', 'x <yz & w', 'x &lt;y<b>z</b> &amp; w'],
    [
      '<a href="//example.org/?a=1&copy=2" onclick="x()">Owl</a>',
      'Owl',
      '<a href="https://example.org/?a=1&amp;copy=2">Owl</a>',
    ],
  ])('keeps the markup of %j', (text, plain, html) =>
    expect(richTextFromHtml(text)).toEqual({ plain, html }),
  );

  it.each([
    [' One  line\r\nand another ', 'One line\nand another'],
    ['Salt&nbsp;&amp; pepper &#229;', 'Salt & pepper å'],
    ['&amp;lt;', '&lt;'],
    ['<br>Only a leading break', 'Only a leading break'],
    ['<a href="javascript:x()">Owl</a> <a href="/near">near</a>', 'Owl near'],
    ['Owl<script>x()</script><img src=x onerror=x()><!-- <b>note</b> -->', 'Owl'],
  ])('leaves no markup in %j', (text, plain) => expect(richTextFromHtml(text)).toStrictEqual({ plain }));

  it.each([
    'height < 3 m',
    'a<b<c',
    'a <b and c> d',
    'Here lies <illegible>',
    'Smith&notary',
    'R&D',
    'x <!-- y',
  ])('keeps the prose %j', (plain) => expect(richTextFromHtml(plain)).toStrictEqual({ plain }));

  it.each([undefined, '', ' <br> ', '<p>&nbsp;</p>'])('finds nothing in %j', (text) => {
    expect(richTextFromHtml(text)).toBeUndefined();
  });

  it('lets only allowed tags through, however the input is broken', () => {
    const unit = fc.constantFrom(
      ...'< > </ / " = & ; a i br p script svg onload href javascript: &lt; <!-- --> <i> </i> <br>'.split(
        ' ',
      ),
      ' ',
      '<a href="',
    );
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), (text) => {
        const html = richTextFromHtml(`<b>x</b>${text}`)?.html;
        expect(html.replace(/<\/?(?:a|b|i|p)>|<br \/>|<a href="https?:[^"<>]*">/g, '')).not.toMatch(/[<>]/);
      }),
    );
  });
});

describe('textFromHtml', () => {
  it('gives one line', () => expect(textFromHtml('<p>One</p>Two<br>&amp; three')).toBe('One Two & three'));
});
