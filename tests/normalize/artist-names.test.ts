import fc from 'fast-check';
import { parseArtist, parseArtists } from '../../src/normalize/artist-names.js';
import { readSharedJson } from '../support/shared-data.js';
import { describeWithSharedData } from '../support/with-shared-data.js';

const credits = (text) => parseArtists(text).map(({ name, role }) => (role ? `${name}: ${role}` : name));

describe('a wiki link that lost its markup', () => {
  it.each([
    ['Hans Lindh (konstnär)Hans Lindh', ['Hans Lindh: artist']],
    ['Ann Lee (sculptor)|Ann Lee', ['Ann Lee: sculptor']],
    ['Tom Roe and Ann Lee (born 1950) Ann Lee', ['Tom Roe', 'Ann Lee']],
  ])('names the artist once in %s', (text, expected) => {
    expect(credits(text)).toEqual(expected);
  });

  it('does so in a field for one name too', () => {
    expect(parseArtist('Hans Lindh (konstnär)Hans Lindh').name).toBe('Hans Lindh');
  });
});

describe('parseArtists', () => {
  it.each([
    ['Carl Milles;Marshall Fredericks;m.fl', ['Carl Milles', 'Marshall Fredericks']],
    ['Karl Gruppe, Karl Bitter', ['Karl Gruppe', 'Karl Bitter']],
    ['Bruce Kelly/David Varnell', ['Bruce Kelly', 'David Varnell']],
    ['Thomas, Ray<br>Evans, Megan', ['Ray Thomas', 'Megan Evans']],
    ['CLARKE, Maree and MCKEAN, Ken', ['Maree Clarke', 'Ken McKean']],
    ['Robertson Swann, Ron', ['Ron Robertson Swann']],
    ['Suvero, Mark di', ['Mark di Suvero']],
    ['Brown, J. W.', ['J. W. Brown']],
    ['Brothers, Beliz', ['Beliz Brothers']],
    ['Olmsted, Frederick Law Jr.', ['Frederick Law Olmsted Jr.']],
    ['Meszaros, Michael Victor (1945 - )', ['Michael Victor Meszaros']],
    ['Sprague, Ian et al.', ['Ian Sprague']],
    ['Churchman & Sons, J.', ['J. Churchman & Sons']],
    ['Morris Ketchum, Jr., FAIA', ['Morris Ketchum, Jr.']],
    ['Walter Schott, Berlin, Germany', ['Walter Schott']],
    ['Diane and Glenn Hines', ['Diane Hines', 'Glenn Hines']],
    ['John V. & M.V. Van Pelt', ['John V. Van Pelt', 'M.V. Van Pelt']],
    ['Алёна и Сергей Батуевы', ['Алёна Батуева', 'Сергей Батуев']],
    ['Чернов В., Повод Г.', ['Чернов В.', 'Повод Г.']],
    ['Капитов, Спирин, Баров', ['Капитов', 'Спирин', 'Баров']],
    ['Thomas Hastings, Carrere and Hastings', ['Thomas Hastings', 'Carrere and Hastings']],
    ['Michael Kang and WXY Studio', ['Michael Kang', 'WXY Studio']],
    ['Olmsted and Vaux (designers)', ['Olmsted and Vaux: designer']],
    ['Sol Moglen and Peter Kasten, designers', ['Sol Moglen: designer', 'Peter Kasten: designer']],
    ['Karl Bitter, Ken Smith (Landscape Architect)', ['Karl Bitter', 'Ken Smith: landscape architect']],
    [
      'Скульпторы В.Свешников, Я.Нейман, арх. В.Морозов',
      ['В.Свешников: sculptor', 'Я.Нейман: sculptor', 'В.Морозов: architect'],
    ],
    ['Frank Furness attributed', ['Frank Furness: attributed']],
    ['Albino Manca (medallion); base by Karl Bitter', ['Albino Manca', 'Karl Bitter']],
    ['Karl Bitter; Bitter, Karl (sculptor)', ['Karl Bitter: sculptor']],
    ['Karl Bitter; in collaboration with the local community', ['Karl Bitter']],
    ['Unknown and Karl Bitter', ['Karl Bitter']],
    ['FA+[Ingrid Falk;Gustavo Aguerre]', ['FA+']],
  ])('reads %j', (text, expected) => expect(credits(text)).toEqual(expected));

  it.each([
    'McKim, Mead, and White',
    'Messinger, Pietka, Hahn, LLC',
    'Tiffany Glass and Decorating Co.',
    'Friday Architects/Planners',
    'Kennedy and Violich Architecture',
    'Ken Smith Landscape Architects',
    'Lennart Hård af Segerstad',
    'Diogo Machado (ADD FUEL)',
    'Mason Williams',
    'Неизвестный Э. И.',
    'stikman',
  ])('leaves %j whole', (name) => expect(parseArtists(name)).toStrictEqual([{ name }]));

  it.each([
    undefined,
    '',
    '?',
    'n/a',
    'Artist unknown',
    'Unknown, Italian',
    'Unknown (Javanese)',
    'Konstnär okänd',
    'Ingen konstnär',
    'ej känd',
    'Unbekannter Künstler',
    'artiste inconnu',
    'Неизвестный скульптор',
    'Автор неизвестен',
    'På beställning av Johan Holmström',
  ])('finds nobody in %j', (text) => expect(parseArtists(text)).toEqual([]));

  it('reads back any list of whole names', () => {
    const name = fc
      .tuple(
        fc.constantFrom('Ann', 'J. W.', 'Åsa Maria'),
        fc.constantFrom('Lee', 'van Dyk', "O'Day", 'Roe, Jr.'),
      )
      .map((parts) => parts.join(' '));
    fc.assert(
      fc.property(
        fc.uniqueArray(name),
        fc.constantFrom(';', ', ', ' and ', ' och ', '<br>'),
        (names, gap) => {
          expect(credits(names.join(gap))).toEqual(names);
        },
      ),
    );
  });

  it('never gives a blank or untrimmed name', () => {
    const unit = fc.constantFrom(...'Ann Lee , ; ( ) & and Jr. Inc. architect / 1900 by'.split(' '), ' ');
    fc.assert(
      fc.property(fc.string({ unit }), (text) =>
        parseArtists(text).every(({ name }) => name && name === name.trim()),
      ),
    );
  });
});

describe('parseArtist', () => {
  it.each([
    ['Boyd, Abel and Gugert (Architects)', { name: 'Boyd, Abel and Gugert', role: 'architect' }],
    ['A. D’Ambly  (Architect and Engineer)', { name: 'A. D’Ambly', role: 'architect and engineer' }],
    ['William Struthers (Mason)', { name: 'William Struthers', role: 'mason' }],
    ['Auguste Cain (1822-1894)', { name: 'Auguste Cain' }],
    ['Venturi, Scott Brown (and Rauch)', { name: 'Venturi, Scott Brown (and Rauch)' }],
    ['Keith Shively and Tom Williams', { name: 'Keith Shively and Tom Williams' }],
    ['Unknown (Architect)', undefined],
    [' ', undefined],
  ])('reads %j', (text, artist) => expect(parseArtist(text)).toStrictEqual(artist));
});

describeWithSharedData('parseArtists on catalogue fields', () => {
  it('agrees with every model-labelled case', () => {
    const { cases } = readSharedJson('cases/artist-names.json');
    const read = (text) => parseArtists(text).map((artist) => ({ role: null, ...artist }));
    expect(cases.map(({ text }) => ({ text, artists: read(text) }))).toEqual(cases);
  });
});
