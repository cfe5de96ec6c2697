import fc from 'fast-check';
import { parseYears } from '../../src/normalize/years.js';
import { readSharedJson } from '../support/shared-data.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

describe('parseYears', () => {
  it.each([
    ['1976', 1976, 1976, false],
    ['500', 500, 500, false],
    ['c1850', 1850, 1850, true],
    ['1963 (c)', 1963, 1963, true],
    ['vers 1900', 1900, 1900, true],
    ['около 1900 г.', 1900, 1900, true],
    ['1905 or 1936', 1905, 1936, true],
    ['October or November, 1867', 1867, 1867, false],
    ['1954-57', 1954, 1957, false],
    ['1998-02', 1998, 1998, false],
    ['1998–02', 1998, 2002, false],
    ['1910-12', 1910, 1912, false],
    ['2010-11', 2010, 2010, false],
    ['1898, 1897', 1897, 1898, false],
    ['31.12.2016', 2016, 2016, false],
    ['27 мая 2014', 2014, 2014, false],
    ['1926-06-28 - 1927-01-02', 1926, 1927, false],
    ['12 May 1950 - 14 June 1951', 1950, 1951, false],
    ['+1976-00-00T00:00:00Z', 1976, 1976, false],
    ['early 1920s', 1920, 1923, true],
    ['late 1920s', 1927, 1929, true],
    ['1960s-70s', 1960, 1979, true],
    ['1960-70-talet', 1960, 1979, true],
    ['1880-tal [troligt]', 1880, 1889, true],
    ['1920er Jahre', 1920, 1929, true],
    ['années 1930', 1930, 1939, true],
    ['1950-е годы', 1950, 1959, true],
    ['2000s', 2000, 2009, true],
    ['1800-talets andra hälft', 1850, 1899, true],
    ['slutet av 1800-talet', 1866, 1899, true],
    ['mid C19', 1834, 1866, true],
    ['late C18..early C19', 1767, 1833, true],
    ['nineteenth century', 1801, 1900, true],
    ['18th-19th century', 1701, 1900, true],
    ['late 19th or early 20th century', 1867, 1933, true],
    ['2. Hälfte 19. Jh.', 1851, 1900, true],
    ['XIXe siècle', 1801, 1900, true],
    ['начало XX века', 1901, 1933, true],
    ['480-445 f.Kr (original)', -480, -445, false],
    ['100 BC - AD 50', -100, 50, false],
    ['5th-4th century BC', -500, -301, true],
    ['early 5th century BC', -500, -468, true],
    ['300 v. Chr.', -300, -300, false],
    ['-0500', -500, -500, false],
    ['before 1900', undefined, 1900, true],
    ['1974 or earlier', undefined, 1974, true],
    ['efter 1950', 1950, undefined, true],
    ['1859, restored 1935, 1948', 1859, 1859, false],
    ['1837, 1929 copy', 1837, 1837, false],
    ['1837; 1929-1930 (copy)', 1837, 1837, false],
    ['1938 - stolen 1992', 1938, 1938, false],
    ['1929; rededicated ca. 1991', 1929, 1929, false],
    ['1954; rededicated May 4, 1968', 1954, 1954, false],
    ['installed 1902, designed 1882', 1882, 1882, false],
    ['1968, orig. 1763', 1763, 1763, false],
    ['1926 replica of ca. 1740 statue', 1926, 1926, false],
    ['1950, flyttad 1987', 1950, 1950, false],
    ['cast 1975', 1975, 1975, false],
    ['Rededicated 1953', undefined, undefined, false],
    ['11/20/55', undefined, undefined, false],
    ['192', undefined, undefined, false],
    ['9999', undefined, undefined, false],
    ['0000', undefined, undefined, false],
    ['edition 2/3', undefined, undefined, false],
  ])('reads %j as %s to %s', (text, from, to, approximate) => {
    expect(parseYears(text)).toEqual({ text, from, to, approximate });
  });

  it.each([undefined, '', ' \n'])('finds nothing in %j', (text) => expect(parseYears(text)).toBeUndefined());

  it('takes no year from long prose', () => {
    expect(parseYears(`1900 ${'word '.repeat(60)}`)).not.toHaveProperty('from');
  });

  it('reads any range, and leaves out a later event', () => {
    const year = fc.integer({ min: 1000, max: 2099 });
    fc.assert(
      fc.property(year, year, year, fc.constantFrom('-', ' – ', '..', '/', ' to '), (a, b, later, dash) => {
        expect(parseYears(`${a}${dash}${b}, moved ${later}`)).toMatchObject({
          from: Math.min(a, b),
          to: Math.max(a, b),
        });
      }),
    );
  });

  it('gives whole years in order, whatever the text', () => {
    const unit = fc.constantFrom(
      ...'1900 19 0 5 - / s th BC C x late before century ? ( ) , moved'.split(' '),
      ' ',
    );
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        const { from = -1e6, to = 1e6 } = parseYears(text) ?? {};
        return Number.isInteger(from) && Number.isInteger(to) && from <= to;
      }),
    );
  });
});

describeWithSharedData('parseYears on catalogue dates', () => {
  it('agrees with every model-labelled case', () => {
    const { cases } = readSharedJson('cases/dates.json');
    expect(cases.map(({ text }) => ({ from: null, to: null, ...parseYears(text) }))).toEqual(cases);
  });
});
