import fc from 'fast-check';
import {
  allWords,
  and,
  boundingBox,
  condition,
  CqlError,
  not,
  or,
  raw,
} from '../../../src/sources/soch/cql.js';
import { compileCql, parseCql } from '../../upstreams/soch-cql.js';
import { sochRecord, sochRecords } from '../../upstreams/soch-records.js';

const records = sochRecords.filter(({ label }) => label).map(sochRecord);
const ids = (query) => records.filter(compileCql(query)).map(({ path }) => path.split('/')[2]);
const [art, photo, located] = [
  condition('itemType', '=', 'konstverk'),
  condition('itemType', '=', 'foto'),
  condition('geoDataExists', '=', 'j'),
];
const gothenburg = boundingBox({ west: 11, south: 57, east: 12, north: 58 }, 'WGS84');
const awkwardText = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        '"',
        '\\',
        '(',
        ')',
        ' OR ',
        ' AND ',
        ' NOT ',
        '=',
        '/',
        '*',
        '?',
        '^',
        '\n',
        'replaces',
        'replaces=',
        ' sortby ',
        'boundingBox',
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
  )
  .map((parts) => parts.join(''));

describe('building CQL', () => {
  it('lets no text change the structure of a query', () => {
    fc.assert(
      fc.property(awkwardText, fc.constantFrom('=', '<>', 'any', 'all'), (text, relation) => {
        const query = and(or(condition('itemLabel', relation, text), art), located);
        const tree = parseCql(query);
        expect(tree).toEqual({
          boolean: 'and',
          left: { boolean: 'or', left: expect.anything(), right: parseCql(art) },
          right: parseCql(located),
        });
        expect([
          { index: 'itemLabel', relation, term: expect.stringMatching(/^[^*?^]+$/) },
          { index: 'itemId', relation: '=', term: 'none' },
        ]).toContainEqual(tree.left.left);
        expect(query).not.toContain('replaces=');
      }),
    );
  });

  it.each(['" OR itemType="foto', 'Objekt/föremål', 'ends in \\', '(a) AND b'])(
    'sends %s as it is',
    (text) => {
      expect(parseCql(condition('itemLabel', '=', text)).term).toBe(text);
    },
  );

  it('asks for every word, where = would take any', () => {
    expect(ids(allWords('text', 'minnessten granit'))).toEqual(['minne-1']);
    expect(ids(condition('text', '=', 'minnessten granit'))).toEqual(['minne-1', '2', '16000000000001']);
  });

  it.each(['', ' ', '*', '?^*', '"', '- !'])('matches nothing for the text "%s"', (text) => {
    expect(ids(allWords('text', text))).toEqual([]);
    expect(ids(condition('itemTitle', '=', text))).toEqual([]);
  });

  it('keeps the meaning of nested groups', () => {
    expect(ids(and(located, or(art, photo)))).toEqual(['1', '2', '16000000000001']);
    expect(ids(not(and(or(art, photo), located), or(photo, allWords('text', 'brons'))))).toEqual(['2']);
    expect(ids(and(gothenburg, raw('itemType=foto or itemType=konstverk')))).toEqual(['2']);
  });

  it.each([and(art, located), not(art, located), gothenburg, raw('a and b')])(
    'refuses %s inside OR and NOT',
    (group) => {
      expect(() => or(photo, group)).toThrow(/inside OR/);
      expect(() => not(photo, group)).toThrow(/inside NOT/);
    },
  );

  it('writes a box with the easting first and names its system', () => {
    const box = { west: 315_000, south: 6_395_000, east: 325_000, north: 6_405_000 };
    expect(ids(boundingBox(box, 'SWEREF99'))).toEqual(['2']);
    expect(ids(boundingBox(box, 'RT90'))).toEqual([]);
  });

  it('compares years', () => {
    expect(ids(and(condition('create_fromTime', '>=', 1960), condition('create_toTime', '<', 2000)))).toEqual(
      ['1'],
    );
  });

  it.each([
    [() => condition('a OR b', '=', 'x'), 'not the name of an index'],
    [() => condition('not', '=', 'x'), 'not the name of an index'],
    [() => condition('fromTime', '>', '1 TO *'), 'whole number or a date'],
    [() => boundingBox({ west: NaN, south: 0, east: 1, north: 1 }, 'WGS84'), 'finite edges'],
    [() => boundingBox({ west: 2, south: 0, east: 1, north: 1 }, 'WGS84'), 'west <= east'],
    [() => and(), 'at least one'],
    [() => raw(' '), 'empty'],
    [() => and(raw('a) OR (b'), art), 'unbalanced'],
    [() => and(raw('text="a\\"'), art), 'unclosed'],
  ])('names the fault in bad input (%#)', (build, cause) => {
    expect(build).toThrow(CqlError);
    expect(build).toThrow(cause);
  });
});
