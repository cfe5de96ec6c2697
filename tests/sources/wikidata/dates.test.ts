import fc from 'fast-check';
import { yearSpanSchema } from '../../../src/model/values.js';
import { readDates } from '../../../src/sources/wikidata/dates.js';
import { best } from '../../../src/sources/wikidata/statements.js';
import { entitySchema } from '../../../src/sources/wikidata/wire.js';
import { entity, qualified, unknownValue, year } from '../../upstreams/wikidata-entities.js';

const read = (P571) => readDates(best(entitySchema.parse(entity('Q1', 'Work', { P571 })), 'P571'));

describe('dates', () => {
  it.each([
    ['1976', year(1976, 9, '01-01'), 1976, 1976, false],
    ['1976-06-25', year(1976, 11, '06-25'), 1976, 1976, false],
    ['1976-06', year(1976, 10, '06-01'), 1976, 1976, false],
    ['1890s', year(1894, 8), 1890, 1899, true],
    ['19th century', year(1900, 7), 1801, 1900, true],
    ['20th century', year(1901, 7), 1901, 2000, true],
    ['21st century', year(2050, 7), 2001, 2100, true],
    ['2nd millennium', year(2000, 6), 1001, 2000, true],
    ['79 BC', year(-79), -79, -79, false],
    ['440s BC', year(-440, 8), -449, -440, true],
    ['5th century BC', year(-500, 7), -500, -401, true],
    ['c. 30000 BC', year(-30000, 5), undefined, undefined, true],
    ['c. 1878', qualified(year(1878), { P1480: 'Q5727902' }), 1878, 1878, true],
    ['1886–1894', qualified(year(1900, 7), { P580: year(1886), P582: year(1894) }), 1886, 1894, false],
    ['1886–1894', qualified(unknownValue, { P1319: year(1886), P1326: year(1894) }), 1886, 1894, true],
    ['not after 1894', qualified(unknownValue, { P1326: year(1894) }), undefined, 1894, true],
    ['1890s, not before 1893', qualified(year(1890, 8), { P1319: year(1893) }), 1893, 1899, true],
    ['1832; 1889', [year(1832), year(1889)], 1832, 1889, false],
  ])('reads %s', (text, claim, from, to, approximate) => {
    expect(read(claim)).toEqual({ text, from, to, approximate });
  });

  const years = fc.integer({ min: -9999, max: 9999 }).filter((number) => number !== 0);

  it('covers the stated year at any precision', () => {
    fc.assert(
      fc.property(years, fc.integer({ min: 6, max: 14 }), (number, precision) => {
        const { from, to } = read(year(number, precision));
        return from <= number && number <= to;
      }),
    );
  });

  it('never gives an invalid or reversed span', () => {
    const time = fc
      .tuple(fc.oneof(years, fc.maxSafeInteger()), fc.nat(14))
      .map(([n, precision]) => year(n, precision));
    const bounds = fc.dictionary(fc.constantFrom('P580', 'P582', 'P1319', 'P1326'), time);
    fc.assert(
      fc.property(fc.array(fc.tuple(time, bounds), { minLength: 1, maxLength: 3 }), (claims) => {
        const span = yearSpanSchema.parse(
          read(claims.map(([value, qualifiers]) => qualified(value, qualifiers))),
        );
        return (span.from ?? -Infinity) <= (span.to ?? Infinity);
      }),
    );
  });
});
