import fc from 'fast-check';
import { readDate } from '../../../src/sources/philart/date.js';

describe("a work's date", () => {
  it.each([
    [['1976'], undefined, 1976, 1976, false],
    [['400', '500'], undefined, 400, 500, false],
    [['1100', '1300'], 'installed 1979', 1100, 1300, false],
    [['1905'], 'approximate, installed 2014', 1905, 1905, true],
    [['1986'], 'installed approximately 2001', 1986, 1986, false],
    [['2015'], 'possibly 2016', 2015, 2015, true],
    [['1993'], 'installed?', 1993, 1993, true],
    [['1890'], 'late 1800s', 1890, 1890, true],
    [['1885'], 'copy of a 400 BC original', 1885, 1885, false],
    [['1977'], 'after a fifth century BC bronze', 1977, 1977, false],
    [['300'], 'BC', -300, -300, false],
    [['300', '400'], 'approximate, B.C.', -400, -300, true],
    [['-300'], undefined, -300, -300, false],
    [['unknown'], undefined, undefined, undefined, false],
    [[], 'installed 1979', undefined, undefined, false],
  ])('reads %j with the modifier %j', (years, modifier, from, to, approximate) => {
    expect(readDate(years, modifier)).toEqual({ text: expect.any(String), from, to, approximate });
  });

  it('keeps any modifier in the text and takes no bound from it', () => {
    const year = fc.integer({ min: 1, max: 2030 });
    fc.assert(
      fc.property(year, year, year, fc.lorem(), (first, second, later, words) => {
        expect(readDate([`${first}`, `${second}`], `${words} ${later}`)).toMatchObject({
          text: expect.stringContaining(`(${words} ${later})`),
          from: Math.min(first, second),
          to: Math.max(first, second),
        });
      }),
    );
  });
});
