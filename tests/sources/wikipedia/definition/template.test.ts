import fc from 'fast-check';
import Twig from 'twig';
import { compileTemplate } from '../../../../src/sources/wikipedia/definition/template.js';

const render = (text, variables = {}) => compileTemplate(text)(variables);

describe("a definition's Twig", () => {
  it.each([
    "{% if id starts with 'id-' %}\n{{ id|slice(3) }}\n{% elseif row|length > 2 %}b{% else %}c{% endif %}\n",
    "{{ id|split('#')[0] }} {{ row[row|length - 1] }} {{ row.0 }} {{ row[9] is null }}",
    "{{ attribute(item, 'WD-Item') }}|{{ item['WD-Item']|striptags }}|{{ item.a.b }}|{{ item.a is defined }}",
    "{% set a = id|replace({ '_': ' ' }) %}{{ a|upper ~ (missing ?? '!') }}",
    '{% for cell in row %}{{ loop.index }}={{ cell }};{% endfor %}{% apply lower %}A{% endapply %}',
  ])('gives what plain twig.js gives for %j', (text) => {
    const [ours, plain] = [compileTemplate(text), Twig.twig({ data: text })];
    const id = fc.oneof(fc.string(), fc.constant('id-7_a#2'));
    const item = fc.record({ 'WD-Item': fc.string() });
    fc.assert(
      fc.property(fc.record({ id, item, row: fc.array(fc.string()) }), (variables) => {
        expect(ours(variables)).toBe(plain.render({ ...variables }));
      }),
    );
  });

  it('has match, which finds nothing in a missing value', () => {
    expect(render("{{ value|match('n(\\d+)', 'i')[1] }}", { value: 'N12' })).toBe('12');
    expect(render("{{ value|match('(.*)')[1] }}")).toBe('');
  });

  it('has url_decode, which keeps a malformed escape', () => {
    expect(render('{{ a|url_decode }} {{ b|url_decode }}', { a: 'Br%C3%BCcke%2F', b: '5%' })).toBe(
      'Brücke%2F 5%',
    );
  });

  it('neither escapes nor runs the text of a value', () => {
    expect(render('{{ value }}', { value: '<b>{{ 1 + 1 }}&' })).toBe('<b>{{ 1 + 1 }}&');
  });

  it('leaves its variables as they were', () => {
    const row = ['b', 'a'];
    expect(render('{{ row|sort|join }}', { row })).toBe('ab');
    expect(row).toEqual(['b', 'a']);
  });

  it.each([
    ['include', '{% include "package.json" %}'],
    ['include', '{% if true %}{%- include "package.json" -%}{% endif %}'],
    ['embed', '{% embed "package.json" %}{% endembed %}'],
    ['extends', '{% extends "package.json" %}'],
    ['import', '{% import "package.json" as a %}'],
    ['from', '{% from "package.json" import a %}'],
    ['use', '{% use "package.json" %}'],
    ['macro', '{% macro a() %}{% endmacro %}'],
    ['source', '{{ source("package.json") }}'],
    ['source', '{{ row[source ("package.json")] }}'],
    ['source', '{% set a = { b: 1|default(source("package.json")) } %}'],
    ['include', '{{ include("package.json") }}'],
    ['template_from_string', '{{ template_from_string("a") }}'],
    ['constructor', '{{ constructor("a") }}'],
    ['constructor', '{{ 1|constructor }}'],
    ['constructor', '{{ 1 is constructor }}'],
  ])('may not use %s: %s', (name, text) => {
    expect(() => compileTemplate(text)).toThrow(new RegExp(`"${name}" is .*not allowed`));
  });

  it.each([
    '{{ constructor }}',
    '{{ __proto__ }}',
    '{{ item.constructor }}',
    '{{ item.__proto__ }}',
    "{{ row['const' ~ 'ructor'] }}",
    "{{ attribute(attribute(row, 'constructor'), 'name') }}",
    "{{ attribute('text', 'constructor') }}",
    '{{ date().time }}',
    "{% for member in { _keys: ['constructor', '__proto__'] } %}{{ member }}{% endfor %}",
  ])('reaches nothing of JavaScript with %s', (text) => {
    expect(render(text, { item: {}, row: [] })).toBe('');
  });

  it('reads a parameter that is called constructor', () => {
    expect(render('{{ item.constructor }}', { item: new Map([['constructor', 'Eiffel']]) })).toBe('Eiffel');
  });
});
