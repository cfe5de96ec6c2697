import fc from 'fast-check';
import { rowAddressOf } from '../../../../src/sources/wikipedia/mapping/ids.js';
import { artPage, call, mapPage } from './harness.js';

const heron = { subject: 'Heron', artist: 'Ann Lee', location: 'Pier 3' };
const row = fc.record({
  subject: fc.constantFrom('Heron', 'Untitled', ''),
  artist: fc.constantFrom('Ann Lee', ''),
  location: fc.constantFrom('Pier 3', ''),
  notes: fc.constantFrom('a', 'b'),
});
const rows = fc.array(row, { maxLength: 8 });

describe('the id of a row that has none', () => {
  it('keeps its released form', () => {
    expect(artPage(heron).ids).toEqual(['wikipedia:art:US-Philadelphia/~heron-af7875a8']);
  });

  it('is unique, and survives any rows inserted above', () => {
    fc.assert(
      fc.property(rows, rows, (above, below) => {
        const { ids } = artPage(...above, ...below);
        expect(new Set(ids).size).toBe(above.length + below.length);
        expect(ids.slice(above.length)).toEqual(artPage(...below).ids);
      }),
    );
  });

  it('survives a namesake added below', () => {
    expect(artPage(heron, { ...heron, location: 'Pier 4' }).ids[0]).toBe(artPage(heron).ids[0]);
  });

  it.each([
    { subject: "''[[Heron (Lee)]]''<ref>A book</ref>" },
    { artist: '{{sortname|Ann|Lee|Ann Lee (potter)}}' },
    { location: '[[pier 3]].' },
    { image: 'Heron.jpg', date: '1950', coordinates: '39.9,-75.1', notes: 'Restored' },
  ])('survives the edit %j', (edit) => {
    expect(artPage({ ...heron, ...edit }).ids).toEqual(artPage(heron).ids);
  });
});

describe('finding a row from its entity id', () => {
  const monument = (params) => call('Denkmalliste Österreich Tabellenzeile', params);
  const page = 'Liste in Au/A@B';
  const { ids, entities } = mapPage(
    'AT-BDA',
    monument({ Name: 'Turm', 'WD-Item': 'Q1' }) +
      monument({ Name: 'Tor', 'WD-Item': 'Q1' }) +
      monument({ Name: 'Hof' }),
    page,
  );

  it('gives the row id, or the page for a duplicate and for a row without one', () => {
    expect(ids[0]).toBe('wikipedia:landmark:AT-BDA/Q1');
    expect(ids.map(rowAddressOf)).toEqual([{ rowId: 'Q1' }, { page }, { page }]);
  });

  it('warns on the duplicate', () => {
    expect(entities.map(({ warnings }) => warnings)).toEqual([[], [expect.stringContaining('"Q1" too')], []]);
  });

  it.each(['wikipedia:artist:en/ann-lee', 'philart:art:a/1', 'wikipedia:art:AT-BDA', 'wikipedia:art:A/~b-1'])(
    'gives nothing for %s',
    (id) => expect(rowAddressOf(id)).toBeUndefined(),
  );
});
