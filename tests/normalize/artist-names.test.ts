import fc from 'fast-check';
import { parseArtist, parseArtists } from '../../src/normalize/artist-names.js';
import { foldedWords } from '../../src/normalize/fold.js';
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

describe('a credit for several people', () => {
  it.each(['en', 'y', 'e', 'et', 'og', 'ja', 'und', 'c/o', 'C/O', 'i.s.m.', '-'])(
    'is split at %j',
    (word) => {
      expect(credits(`Kees Bos ${word} Jan Smit`)).toEqual(['Kees Bos', 'Jan Smit']);
    },
  );

  it.each([
    ['Adler, Ruth and Sam Pike', ['Ruth Adler', 'Sam Pike']],
    ['Sam Pike and Adler, Ruth', ['Sam Pike', 'Ruth Adler']],
    ['Thib, Zelda / Scott Torr', ['Zelda Thib', 'Scott Torr']],
    ['Blue Door / Pass, Anna / Kud, Radek', ['Blue Door', 'Anna Pass', 'Radek Kud']],
    ['Roe, Zelda / Gar, Wayne and Studio West', ['Zelda Roe', 'Wayne Gar', 'Studio West']],
    ['Dam de Vega, Edwin / Veronica', ['Edwin Dam de Vega', 'Veronica Dam de Vega']],
    ['Bos, K. en Smit, J.', ['K. Bos', 'J. Smit']],
    ['BALDI,RENZO Y SOTO,HECTOR', ['Renzo Baldi', 'Hector Soto']],
    ['SOTO Y GIL, Mariano - CASAS GÓMEZ, José de las', ['Mariano Soto y Gil', 'José de las Casas Gómez']],
    ['null - PÉREZ SOTO, José Luis', ['José Luis Pérez Soto']],
    ['SOTO, - - NAVAS, -', ['SOTO', 'NAVAS']],
    ['García López, José Luis', ['José Luis García López']],
    ['Clark Espinal, Zelda', ['Zelda Clark Espinal']],
    ['Dessa Kirk, John Martin', ['Dessa Kirk', 'John Martin']],
    ['Di Larsen and Joan McKay', ['Di Larsen', 'Joan McKay']],
    ['Joan McKay and Di Larsen', ['Joan McKay', 'Di Larsen']],
    ['Di Larsen, Joan McKay', ['Di Larsen', 'Joan McKay']],
    ['Di Suvero, Mark', ['Mark Di Suvero']],
    ['Huub & Adelheid Kort', ['Huub Kort', 'Adelheid Kort']],
    ['Aino ja Alvar Aalto', ['Aino Aalto', 'Alvar Aalto']],
    ['Ana y Luis García López', ['Ana García López', 'Luis García López']],
    ['Ann, Tom and Sam Pike', ['Ann Pike', 'Tom Pike', 'Sam Pike']],
    ['Ken and Judith Roe, and Maria', ['Ken Roe', 'Judith Roe', 'Maria']],
    ['Ann Lee c/o Roe Gallery', ['Ann Lee']],
    ['door Kees Bos', ['Kees Bos']],
    ['beeldhouwers Kees Bos en Jan Smit', ['Kees Bos: sculptor', 'Jan Smit: sculptor']],
    ['Escultor: Juan Soto y arquitecto Luis Gil', ['Juan Soto: sculptor', 'Luis Gil: architect']],
    ['Billedhugger Jens Lund og arkitekt Ole Berg', ['Jens Lund: sculptor', 'Ole Berg: architect']],
    ['Kuvanveistäjä Eila Salo', ['Eila Salo: sculptor']],
    ['Schilder, Jan', ['Jan Schilder']],
  ])('reads %j', (text, expected) => expect(credits(text)).toEqual(expected));

  it.each([
    'Mariano Benlliure y Gil',
    'José Ortega y Martín',
    'Pedro Silva e Costa',
    'ECTO et NOVA DEAD',
    'Banksy and Ann Lee',
    'Karl Bitter, Banksy',
    'Adler, Xanthe and Sam Pike',
    'Thomas, Ruth and Sam Pike',
    'Boyd, Abel and Gugert',
    'Peri / Nino Rico, Francesco',
    'Barbara Jackson - Poe',
    'Stichting Kunst en Openbare Ruimte',
    'Jan Smit en Zonen',
    'John E Mark Smith',
    'André',
    'Sem',
  ])('keeps %j whole', (name) => expect(parseArtists(name)).toStrictEqual([{ name }]));

  it.each(['Onbekende kunstenaar', 'Tekijä tuntematon', 'Autore ignoto', 'Varios autores', 'Sem autor'])(
    'finds nobody in %j',
    (text) => expect(parseArtists(text)).toEqual([]),
  );

  it('gives only words that were written', () => {
    const word = fc.constantFrom(...'Ann Jan José Di de J. Lee SOTO Zork Studio escultor null'.split(' '));
    const gap = fc.constantFrom(' ', ' ', ', ', ' and ', ' y ', ' en ', ' / ', ' - ', ' c/o ', ', and ');
    const text = fc
      .array(fc.tuple(word, gap), { maxLength: 8 })
      .map((pairs) => pairs.flat().slice(0, -1).join(''));
    fc.assert(
      fc.property(text, (credit) => {
        const words = parseArtists(credit).flatMap(({ name }) => foldedWords(name));
        expect(foldedWords(credit)).toEqual(expect.arrayContaining(words));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('never gives a surname to a word that is not a known given name', () => {
    const tag = fc.constantFrom('Zork', 'ECTO', 'Van Dyk', 'Le Gall');
    const and = fc.constantFrom('and', '&', 'et', 'och', 'en', 'y');
    fc.assert(
      fc.property(fc.constantFrom('', 'Ann Lee, ', 'Lee, '), tag, and, (before, name, word) => {
        expect(credits(`${before}${name} ${word} Sam Pike`)).not.toContain(`${name} Pike`);
      }),
      { seed: 1 },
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
