import fc from 'fast-check';
import { saysRemoved } from '../../../../src/sources/wikimedia/removal-words.js';
import { artwork } from './harness.js';

describe('a row', () => {
  it.each([
    { notes: 'Removed in 2020.' },
    { notes: 'Unveiled by the mayor. The statue was stolen in 2011 and never seen again.' },
    { notes: 'Now in storage.' },
    { notes: 'No longer extant' },
    { notes: 'Das Denkmal wurde 1943 eingeschmolzen.' },
    { notes: 'Stulen 2004.' },
    { date: '1895<br>(destroyed 1941)' },
    { location: 'Market Square (removed)' },
    { subject: 'Heron (demolished 1970)' },
  ])('with %j is a work that is gone', (params) => {
    expect(artwork({ subject: 'Heron', ...params })).toMatchObject({
      status: 'REMOVED',
      warnings: expect.arrayContaining([expect.stringContaining('Taken as removed')]),
    });
  });

  it.each([
    { subject: 'Lost' },
    { notes: 'Lost wax casting.' },
    { notes: 'Commemorates the old church, destroyed in 1940.' },
    { notes: 'The sword was stolen in 1990.' },
    { notes: 'Removed from Hyde Park in 1920.' },
    { notes: 'Stolen in 2011. Recovered a year later.' },
    { notes: 'Removed in 1939; re-erected in 1947.' },
    { notes: 'To be removed in 2999.' },
    { date: '1872<br>Relocated 1973' },
  ])('with %j is not', (params) => {
    expect(artwork({ subject: 'Heron', ...params }).status).toBeUndefined();
  });

  it('is never gone once its text says that it came back', () => {
    const text = fc.oneof(fc.string(), fc.constantFrom('Removed', 'Stolen in 1990', 'It was destroyed'));
    fc.assert(
      fc.property(fc.array(text), fc.array(text), (notes, prose) => {
        expect(saysRemoved({ notes, prose: [...prose, 'Reinstalled in 2001'] })).toBe(false);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
