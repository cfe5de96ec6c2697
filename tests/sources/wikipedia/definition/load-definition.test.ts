import { SetupError } from '../../../../src/model/errors.js';
import { coversPage } from '../../../../src/sources/wikipedia/definition/list-definition.js';
import { loadDefinition } from '../../../../src/sources/wikipedia/definition/load-definition.js';
import { loadText, packageFile, packageSource, sourceWith, WIKI } from './harness.js';

const PARAM = `param:\n  source: ${WIKI}/\n  template: Brücke\n`;

describe('a list definition', () => {
  it.each([
    ['AT-BDA', [7]],
    ['AT-Wien-Gemeindebauten', [14]],
    ['AT-Wien-Kultur', [6, 7]],
    ['AT-Wiener_Wienflussbruecken', [11]],
    ['INT-UNESCO-de', [5]],
    ['INT-UNESCO-en', [9]],
  ])("loads the package's %s unchanged", (id, fieldCounts) => {
    const definition = loadDefinition(packageFile(id));
    expect(definition).toMatchObject({ id, mapping: undefined });
    expect(definition.sources.map((source) => source.renderedFields.length)).toEqual(fieldCounts);
  });

  it('passes the plinth section through', () => {
    expect(loadText(`${PARAM}plinth: { anything: [1, null] }`).mapping).toEqual({ anything: [1, null] });
  });

  it.each([
    ['title: { de: Brücken, en: Bridges }', 'Bridges'],
    ['title: { de: Brücken, sv: Broar }', 'Brücken'],
    ['title: Bridges', 'Bridges'],
    ['', 'my-list'],
  ])('takes its title from "%s"', (line, title) => {
    expect(loadText(PARAM + line).title).toBe(title);
  });

  it.each([
    ['a byte-order mark and CRLF', `\uFEFF${PARAM.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${PARAM}`, 'utf16le')],
    ['decomposed letters', PARAM.normalize('NFD')],
  ])('may be saved with %s', (_, content) => {
    expect(loadText(content).sources).toMatchObject([{ source: WIKI, templates: ['Brücke'] }]);
  });

  it('covers the pages that pageTitleMatch names, or else all', () => {
    expect(coversPage(packageSource('INT-UNESCO-de'), 'Welterbe auf Malta')).toBe(true);
    expect(coversPage(packageSource('INT-UNESCO-de'), 'Welterbe')).toBe(false);
    expect(coversPage(packageSource('AT-BDA'), 'Welterbe')).toBe(true);
  });
});

describe('a faulty list definition', () => {
  it.each([
    ['', 'param: expected a source'],
    ['param: []', 'param: it is empty'],
    ['- a', 'expected object'],
    [`${PARAM}plinht: {}`, 'plinht: unknown key'],
    [`param:\n- { source: "${WIKI}", template: A }\n- { template: B }`, 'param.1.source: expected the wiki'],
    [`${PARAM}  template: Twice`, 'line 4, column 3 is not valid YAML'],
    [`${PARAM}---\n${PARAM}`, 'line 4, column 1 is not valid YAML: A second document'],
    [`${PARAM}\u00A0 pages: A`, 'line 4 has a no-break space'],
    [`${PARAM}  rawIdTemplate: {{ item.id }}`, 'param.rawIdTemplate: expected Twig as text'],
    [Buffer.from(PARAM, 'latin1'), 'line 3 is not UTF-8'],
  ])('is refused with its file and place (%#)', (content, message) => {
    expect(() => loadText(content)).toThrow(SetupError);
    expect(() => loadText(content)).toThrow(`my-list.yaml: ${message}`);
  });

  it.each([
    [{ rawIDField: 'id' }, 'rawIDField: unknown key'],
    [{ source: 'file:///wiki' }, 'source: expected the wiki'],
    [{ template: [] }, 'template: a source needs this'],
    [{ pageTitleMatch: '(' }, 'pageTitleMatch: Invalid regular expression'],
    [{ idToQuery: '{% if id %}' }, 'idToQuery: Twig: Unable to find an end tag for if'],
    [{ rawIdTemplate: '{% include "a" %}' }, 'rawIdTemplate: Twig: the tag "include" is not allowed'],
    [{ renderedIdField: 'id' }, 'renderedIdField: renderedFields has no "id"'],
    [{ renderedTableClass: 'wikitable sortable' }, 'renderedTableClass: expected a class'],
    [{ wikidataFields: [{ property: 'P1 }' }] }, 'wikidataFields.0.property: expected a Wikidata property'],
    [{ wikidataListProperty: 'P1' }, 'wikidataIdProperty: "wikidataListProperty" needs it'],
  ])('names the option in %j', (options, message) => {
    expect(() => sourceWith({ template: 'Row', ...options })).toThrow(`my-list.yaml: param.${message}`);
  });

  it.each([
    [{ column: undefined }, ': a field needs "column" or "modify"'],
    [{ colum: 1 }, '.colum: unknown key'],
    [{ column: -1 }, '.column: expected a column number'],
    [{ type: 'text' }, '.type: Invalid option'],
    [{ regexp: '(a)' }, '.regexp: expected /pattern/'],
    [{ regexp: '/a/' }, '.regexp: the pattern needs a (group)'],
    [{ domQuery: 'a[' }, '.domQuery: '],
    [{ replaceOld: '/a/' }, '.replaceNew: "replaceOld" needs it'],
    [{ modify: '{{ value|strip_tags }}' }, '.modify: Twig: the filter "strip_tags" is unknown'],
  ])('names the field in %j', (field, message) => {
    const renderedFields = { name: { column: 0, ...field } };
    expect(() => sourceWith({ renderedFields })).toThrow(`param.renderedFields.name${message}`);
  });

  it('may be missing, or a folder', () => {
    expect(() => loadDefinition('absent.yaml')).toThrow('absent.yaml: there is no such list definition');
    expect(() => loadDefinition('tests')).toThrow('tests: it is a folder');
  });
});
