import fc from 'fast-check';
import { parse } from 'yaml';
import { readHeader } from '../../../src/sources/files/columns/read-header.js';
import { VOCABULARY } from '../../../src/sources/files/columns/vocabulary.js';
import { describeColumns, describeWorks } from '../../../src/sources/files/report.js';
import { read } from './harness.js';

const GIVEN = ['Anna', 'Peter', 'Maria', 'John'];
const VALUES = {
  title: (n) => `Wave ${'ABCDEFGHIJKL'[n]}`,
  artist: (n) => `${GIVEN[n % 4]} Lindqvist`,
  given: (n) => GIVEN[n % 4],
  surname: () => 'Lindqvist',
  date: (n) => 1950 + (n % 9) * 7,
  latitude: (n) => (48.2001 + n / 1000).toFixed(4),
  longitude: (n) => (16.3701 + n / 1000).toFixed(4),
  point: (n) => `${VALUES.latitude(n)}, ${VALUES.longitude(n)}`,
  image: (n) => `https://town.example/${n}.jpg`,
  url: (n) => `https://town.example/works/${n}`,
  material: (n) => ['Bronze', 'Granite'][n % 2],
  address: (n) => `High Street ${n}`,
  number: (n) => 800 + n,
  metres: (n) => (1.5 + n / 10).toFixed(1),
  saved: (n) => `2021-03-04T10:11:${12 + n}Z`,
};

/** Twelve rows, with values of the given kind under each header. */
function fileOf(kinds) {
  const rows = Array.from({ length: 12 }, (_, n) => Object.values(kinds).map((kind) => VALUES[kind](n)));
  return [Object.keys(kinds), ...rows].map((cells) => cells.join(';')).join('\n');
}
const mappingOf = async (kinds) => (await read(fileOf(kinds))).mapping;

const FIELDS = ['title', 'artist', 'date', 'latitude', 'longitude', 'image', 'material', 'address'];
it.each([
  'Name of the piece|Lead artist|build_year|GPS_LAT|GPS_LONG|Main photo|Media|Location name',
  'Konstverksnamn|Konstnärens namn|Tillverkningsår|N-koordinat lat|N-koordinat long|Bildadress|Material 1|Besöksadress',
  'Name des Kunstwerks|KünstlerIn|Aufstellungsjahr|Breite|Länge|Bild 1|Material/Technik|Straße und Hausnummer',
  'fr_name|Auteur(s)|Date de réalisation|coord_y|coord_x|Lien photo|Matériaux utilisés|Adresse complète',
  'KUNSTWERKNAAM|Naam kunstenaar|Jaar van plaatsing|Breedtegraad|Lengtegraad|Afbeelding|Materiaal|Straatnaam',
  'NOMBRE|AUTORÍA|AÑO|GRAD_Y|GRAD_X|IMAGEN|MATERIALES|DIRECCIÓN',
  "Titolo dell'opera|Autore|Anno di realizzazione|Latitudine|Longitudine|Immagine|Materiale|Indirizzo",
  'Designação|Autoria|Data de inauguração|coordenada_y|coordenada_x|Fotografia|Materiais|Morada',
  'Værk|Kunstner|Årstal|Breddegrad|Længdegrad|Billede|Materialer|Vejnavn',
  'Tittel|Kunstnernavn|Avduket|Nord|Øst|Bilde|Teknikk|Sted',
  'Teoksen nimi|Taiteilija|Paljastusvuosi|Leveysaste|Pituusaste|Kuva|Materiaali|Osoite',
  'ARTWORK_NAME|ARTIST_NAM|YEAR_INSTA|POINT_LATI|POINT_LONG|PHOTO_LINK|MATERIALS_|STREET_ADD',
])('finds the columns of %s', async (line) => {
  const headers = line.split('|');
  expect(await mappingOf(Object.fromEntries(headers.map((header, at) => [header, FIELDS[at]])))).toEqual(
    Object.fromEntries(FIELDS.map((field, at) => [field, [headers[at]]])),
  );
});

describe('values decide where the header says nothing', () => {
  it.each([
    [{ Rok: 'date' }, { date: ['Rok'] }],
    [{ Zdjęcie: 'image' }, { image: ['Zdjęcie'] }],
    [{ Poloha: 'point' }, { point: ['Poloha'] }],
    [
      { A1: 'longitude', A2: 'latitude' },
      { latitude: ['A2'], longitude: ['A1'] },
    ],
    [{ By: 'artist' }, { artist: ['By'] }],
    [{ Name: 'artist' }, { artist: ['Name'] }],
  ])('in %j', async (kinds, found) => {
    expect(await mappingOf({ 'Title of piece': 'title', ...kinds })).toEqual({
      title: ['Title of piece'],
      ...found,
    });
  });
});

describe('a column about something else is left', () => {
  it.each([
    { 'Park name': 'address' },
    { Artist: 'number' },
    { 'Artist birth year': 'date' },
    { 'Artist photo': 'image' },
    { Photographer: 'artist' },
    { 'Given by': 'artist' },
    { Authority: 'artist' },
    { 'Postal code': 'date' },
    { Date: 'saved' },
    { Creator: 'artist', Editor: 'artist' },
    { Breite: 'metres', Länge: 'metres' },
    { Foto: 'number' },
  ])('in %j', async (kinds) => {
    expect(await mappingOf({ Title: 'title', ...kinds })).toEqual({ title: ['Title'] });
  });

  it('and is named in the log where it may be useful', async () => {
    const works = await read(fileOf({ Title: 'title', Year: 'date', 'Restored in': 'date', Ward: 'number' }));
    expect(describeColumns(works)).toBe(
      'columns: title = "Title", date = "Year"; not used: "Restored in" (dates)',
    );
  });
});

describe('a name in several columns', () => {
  const namesIn = async (content, columns = {}) =>
    (await read(content, { columns })).artists.map(({ name }) => name);

  it.each([
    [
      'Achternaam Kunstenaar;Voornaam Kunstenaar;Tussenvoegsel Kunstenaar',
      'Berg (1920-1981);Jan;van den',
      ['Jan van den Berg'],
    ],
    ["Nom de l'artiste;Prénom de l'artiste", 'Roux;Marie', ['Marie Roux']],
    ['Nombre autor;Apellidos autor', 'Pedro;Gil Ruiz', ['Pedro Gil Ruiz']],
    ['First name;Last name', 'Ann;Lee', ['Ann Lee']],
    [
      'Primary Artist Last;Primary Artist First;Secondary Artist Last;Secondary Artist First',
      'Lee;Ann;Roe;Tom',
      ['Ann Lee', 'Tom Roe'],
    ],
    ['Artist 1;Artist 2', 'Banksy;Blu', ['Banksy', 'Blu']],
    ['Artist;Artist first name;Artist last name', 'Ann Lee;Ann;Lee', ['Ann Lee']],
    ['artist_first;artist_last', 'Ann, Tom;Lee and Roe', ['Ann Lee', 'Tom Roe']],
    ['artist_first;artist_last', 'Ann;Lee, Ann', ['Ann Lee']],
    ['artist_first;artist_last', 'NULL;Studio North', ['Studio North']],
  ])('is joined under %s', async (headers, cells, names) => {
    expect(await namesIn(`Title;${headers}\nWave;${cells}`)).toEqual(names);
  });

  it('is joined or listed as the values of `columns.artist` show', async () => {
    const columns = { artist: ['B', 'C'] };
    expect(await namesIn('Title;B;C\nWave;Ann;van Dam', columns)).toEqual(['Ann van Dam']);
    expect(await namesIn('Title;B;C\nWave;Ann Lee;Tom Roe', columns)).toEqual(['Ann Lee', 'Tom Roe']);
  });

  it('is not taken for the title', async () => {
    expect(await mappingOf({ Nom: 'surname', Prénom: 'given', Intitulé: 'title' })).toEqual({
      title: ['Intitulé'],
      artist: ['Nom', 'Prénom'],
    });
  });
});

it('gives descriptions by language', async () => {
  const { rows } = await read(
    'title,description_fr,description_nl\nA,<b>Une vague</b> bleue,Een golf\nB,,Een boog\nC,,',
  );
  expect(rows.map(({ artwork }) => artwork.descriptions)).toEqual([
    { fr: 'Une vague bleue', nl: 'Een golf' },
    { nl: 'Een boog' },
    undefined,
  ]);
});

it('gives titles by language', async () => {
  const { rows } = await read('fr_name,nl_name\nLa Vague,De Golf\n,De Boog\nLe Mur,');
  expect(rows.map(({ artwork }) => artwork)).toMatchObject([
    { title: 'La Vague', titles: { fr: 'La Vague', nl: 'De Golf' } },
    { title: 'De Boog', titles: { nl: 'De Boog' } },
    { title: 'Le Mur', titles: { fr: 'Le Mur' } },
  ]);
});

it('prefers degrees to a grid that is not named', async () => {
  const { rows } = await read('Title,X,Y,WGS84_X,WGS84_Y\nWave,674032,6580822,18.0591,59.3302');
  expect(rows[0].artwork.location.point).toEqual({ latitude: 59.3302, longitude: 18.0591 });
});

it('prints settings that give the same works', async () => {
  const file = fileOf({
    'Titel: kunstwerk': 'title',
    Voornaam: 'given',
    Achternaam: 'surname',
    'Foto #1': 'image',
    'Foto #2': 'image',
    Plek: 'point',
  });
  const found = await read(file);
  const settings = parse(/^columns:(?:\n {2}.*)+/m.exec(describeWorks(found))[0]);
  const essence = ({ rows }) => rows.map(({ artwork }) => ({ ...artwork, retrievedAt: 0, attributes: [] }));
  expect(Object.keys(settings.columns)).toEqual(['title', 'artist', 'point', 'image']);
  expect(essence(await read(file, settings))).toEqual(essence(found));
});

describe('the vocabulary', () => {
  const words = Object.values(VOCABULARY).flatMap((list) => list.split(/\s+/));

  it('gives each word one meaning', () => {
    expect(words.filter((word, at) => words.indexOf(word) !== at)).toEqual([]);
  });

  it('is read alike in any case and with any separator', () => {
    const word = fc.constantFrom(...words.filter((one) => one.length > 3));
    fc.assert(
      fc.property(
        fc.array(word, { minLength: 1, maxLength: 3 }),
        fc.constantFrom('_', '-', '.', ': '),
        (parts, separator) => {
          expect(readHeader(parts.join(separator).toUpperCase()).meanings).toEqual(
            readHeader(parts.join(' ')).meanings,
          );
          expect(readHeader(parts.join(separator)).unknown).toBe(0);
        },
      ),
    );
  });
});
