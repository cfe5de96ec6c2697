import fc from 'fast-check';
import {
  ALL_ARTWORK_KINDS,
  ALL_MATERIAL_KINDS,
  ARTWORK_KINDS,
  MATERIAL_KINDS,
} from '../../src/model/kinds.js';
import { kindOfWord, kindsOf } from '../../src/normalize/kinds.js';
import { materialKindOfWord, materialKindsOf } from '../../src/normalize/material-kinds.js';
import { foldedList, LANGUAGES } from '../../src/normalize/vocabulary/languages.js';
import { FORMS, MATERIALS } from '../../src/normalize/vocabulary/lexicons.js';
import { toRecords } from '../../src/sources/osm/records.js';
import { work } from '../support/records.js';

const kinds = (fields, categories = []) => kindsOf([work('a', fields)], categories).join(' ');
const materials = (fields) => materialKindsOf([work('a', fields)]).join(' ');

describe('kinds', () => {
  it.each([
    ['war_memorial', 'WAR_MEMORIAL MEMORIAL'],
    ['Equestrian statue', 'STATUE SCULPTURE'],
    ['Bronsrelief', 'RELIEF SCULPTURE'],
    ['väggmålning', 'MURAL'],
    ['mural painting', 'MURAL'],
    ['peintures murales', 'MURAL'],
    ['stained-glass window', 'STAINED_GLASS'],
    ['memorial plaque', 'PLAQUE MEMORIAL'],
    ['statue, plaque', 'STATUE PLAQUE SCULPTURE'],
    ['Büste', 'BUST SCULPTURE'],
    ['marble bust', 'BUST SCULPTURE'],
    ['fontänskulptur', 'FOUNTAIN SCULPTURE'],
    ['skulpturgrupp', 'SCULPTURE'],
    ['monumentalmålning', 'PAINTING'],
    ['Bronzeplastik', 'SCULPTURE'],
    ['Kriegerdenkmäler', 'WAR_MEMORIAL MEMORIAL'],
    ['monument aux morts', 'WAR_MEMORIAL MEMORIAL'],
    ['glas-in-lood', 'STAINED_GLASS'],
    ['standbeelden', 'STATUE SCULPTURE'],
    ['grupo escultórico y fuente', 'FOUNTAIN SCULPTURE'],
    ["pietra d'inciampo", 'STOLPERSTEIN MEMORIAL'],
    ['painel de azulejos', 'MOSAIC'],
    ['gavlmaleri', 'MURAL'],
    ['minnesmerke', 'MEMORIAL'],
    ['pronssiveistos', 'SCULPTURE'],
    ['robust bench', 'ARCHITECTURAL'],
    ['disaster relief', ''],
    ['political figure', ''],
    ['Naturdenkmal', ''],
    ['Minnesota', ''],
    ['constructor', ''],
    [undefined, ''],
  ])('of the form %j are %j', (form, expected) => {
    expect(kinds({ form })).toBe(expected);
  });

  it.each([
    [{ materials: ['glasmosaik'], form: 'fasadkonst' }, 'MOSAIC ARCHITECTURAL'],
    [{ materials: ['bronze plaque'] }, 'PLAQUE'],
    [{ materials: ['bronze plaque'], title: 'Park Fountain' }, 'FOUNTAIN'],
    [{ materials: ['bronze plaque'], form: 'memorial' }, 'MEMORIAL'],
    [{ materials: ['mural'] }, 'MURAL'],
    [{ materials: ['oil on canvas'] }, 'PAINTING'],
    [{ materials: ['bronze bust'], form: 'memorial' }, 'BUST SCULPTURE MEMORIAL'],
    [{ materials: ['bronze plaque'], form: 'statue' }, 'STATUE SCULPTURE'],
    [{ materials: ['plastik', 'fonte', 'placas de acero', 'granite column'] }, ''],
  ])('of %j are %j', (fields, expected) => {
    expect(kinds(fields)).toBe(expected);
  });

  it.each([
    ['Swann Memorial Fountain', 'FOUNTAIN MEMORIAL'],
    ['Fountain of the Sea Horses', 'FOUNTAIN'],
    ['Fountain of Youth Mural', 'MURAL'],
    ['Vietnam Veterans Memorial', 'WAR_MEMORIAL MEMORIAL'],
    ['Bust of Lincoln', 'BUST SCULPTURE'],
    ['Charles I Statue', 'STATUE SCULPTURE'],
    ['Title Unknown (fountain)', 'FOUNTAIN'],
    ['Park Sculpture No. 2', 'SCULPTURE'],
    ['Neptunbrunnen', 'FOUNTAIN'],
    ['Byst över Bellman', 'BUST SCULPTURE'],
    ['Fontaine Stravinsky', 'FOUNTAIN'],
    ['Monumento a Colón', 'MEMORIAL'],
    ...[
      'Bust a Move',
      'California or Bust',
      'Buster',
      'Fountain of Youth',
      'Fountain Square',
      'Girl at the Fountain',
      'Flicka vid fontänen',
      'Owl (near the fountain)',
      'Sigh of Relief',
      'Boy Painting',
      'Lucio Fontana',
      'Jean de La Fontaine',
    ].map((title) => [title, '']),
  ])('of a work that has only the title %j are %j', (title, expected) => {
    expect(kinds({ title })).toBe(expected);
  });

  it('take nothing from a title where any record states a form', () => {
    expect(kindsOf([work('a', { title: 'Old Fountain' }), work('b', { form: 'mural' })], [])).toEqual([
      'MURAL',
    ]);
  });

  it.each([
    [{ historic: 'memorial' }, 'MEMORIAL'],
    [
      { historic: 'memorial', memorial: 'war_memorial', artwork_type: 'statue' },
      'WAR_MEMORIAL STATUE SCULPTURE MEMORIAL',
    ],
    [{ historic: 'memorial', 'memorial:type': 'stolperstein' }, 'STOLPERSTEIN MEMORIAL'],
    [
      { tourism: 'artwork', amenity: 'fountain', artwork_type: 'relief;mosaic' },
      'RELIEF FOUNTAIN MOSAIC SCULPTURE',
    ],
    [{ tourism: 'artwork' }, ''],
  ])('of the tags %j are %j', (tags, expected) => {
    expect(kinds(toRecords({ type: 'node', id: 1, tags }, 0)[0])).toBe(expected);
  });

  it("come from Wikidata's items, also where an older record has them only as attributes", () => {
    expect(kinds({ form: '胸像', classes: ['Q241045', 'Q34095'] })).toBe('BUST SCULPTURE');
    expect(materials({ classes: ['Q241045', 'Q34095'] })).toBe('BRONZE METAL');
    const values = ['фонтан (Q483453)', 'Q179700 [P580: 1900]', 'mural (Q219423) [deprecated]'];
    expect(kinds({ attributes: values.map((value) => ({ name: 'P31', value })) })).toBe(
      'STATUE FOUNTAIN SCULPTURE',
    );
  });

  it.each([
    [['content/54'], {}, 'STATUE SCULPTURE'],
    [['content/1', 'content/54', 'architecture/4'], {}, 'SCULPTURE'],
    [['content/29'], {}, 'FOUNTAIN'],
    [['content/37'], {}, 'SCULPTURE'],
    [['content/37', 'content/58'], {}, ''],
    [['content/54', 'architecture/6'], {}, 'ARCHITECTURAL'],
    [['content/54', 'architecture/7'], {}, 'SCULPTURE ARCHITECTURAL'],
    [['content/54'], { title: 'Harbour Mural' }, 'MURAL'],
    [
      ['content/1', 'architecture/6'],
      { attributes: [{ name: 'content', value: 'a mosaic' }] },
      'MOSAIC ARCHITECTURAL',
    ],
  ])("of philart's categories %j with %j are %j", (keys, fields, expected) => {
    expect(kinds({ ...fields, categories: keys.map((key) => `philart:category:${key}`) })).toBe(expected);
  });

  it('come from a category only if its name is nothing but a form', () => {
    expect(kinds({}, ['Fountains', 'Boy holding a statue', 'Arch'])).toBe('FOUNTAIN');
  });
});

describe('materials', () => {
  it.each([
    ['Bronze and concrete', 'BRONZE CONCRETE METAL'],
    ['cast stone', 'CONCRETE'],
    ['stained glass', 'GLASS'],
    ['fibreglass', 'PLASTIC'],
    ['fibre de verre', 'PLASTIC'],
    ['glasfiberarmerad plast', 'PLASTIC'],
    ['light grey granite', 'GRANITE STONE'],
    ['ljus granit', 'GRANITE STONE'],
    ['ljusgrå betong', 'CONCRETE'],
    ['light, granite', 'GRANITE LIGHT STONE'],
    ['bronze-colored aluminum', 'ALUMINIUM METAL'],
    ['bronsfärgad plast', 'PLASTIC'],
    ['järn målat', 'IRON METAL'],
    ['faux marble', ''],
    ['acrylic sheet', 'PLASTIC'],
    ['acrylic on canvas', 'PAINT'],
    ['Plastik', 'PLASTIC'],
    ['Bronzeplastik', 'BRONZE METAL'],
    ['steen', 'STONE'],
    ['baksteen', 'BRICK'],
    ['stengods', 'CERAMIC'],
    ['Stahlbeton', 'CONCRETE'],
    ['Holzpfosten', 'WOOD'],
    ['rostfri stålplåt', 'STEEL METAL'],
    ['trärelief', 'WOOD'],
    ['tre og stål', 'STEEL WOOD METAL'],
    ['tre block av marmor', 'MARBLE STONE'],
    ['bronce y mampostería', 'BRONZE MASONRY METAL'],
    ['acciaio e vetro', 'STEEL GLASS METAL'],
    ['betão', 'CONCRETE'],
    ['pronssia ja graniittia', 'BRONZE GRANITE METAL STONE'],
    ['extra replacement pedestal, plaster, Leder', ''],
  ])('of %j are %j', (text, expected) => {
    expect(materials({ materials: [text] })).toBe(expected);
  });

  it.each([
    ['bronsrelief', 'BRONZE METAL'],
    ['marble bust', 'MARBLE STONE'],
    ['Plastik', ''],
    ['stolperstein', ''],
  ])('of the form %j are %j', (form, expected) => {
    expect(materials({ form })).toBe(expected);
  });
});

it('knows a typed word only where it plainly names a kind', () => {
  const forms = ['sculptures', 'skulpturer', 'fontaine', 'veistokset', 'obelisk', 'bronsrelief', 'plastik'];
  expect(forms.map(kindOfWord)).toEqual(['SCULPTURE', 'SCULPTURE', 'FOUNTAIN', 'SCULPTURE', ...Array(3)]);
  expect(['bronze', 'brons', 'oak', 'neon', 'tre'].map(materialKindOfWord)).toEqual([
    'BRONZE',
    'BRONZE',
    ...Array(3),
  ]);
});

describe.each([
  ['kinds', FORMS],
  ['materials', MATERIALS],
])('the vocabularies of %s', (part, lexicon) => {
  it('give no word two meanings', () => {
    const clashes = LANGUAGES.flatMap((language) =>
      Object.entries(language[part]).flatMap(([kind, { names = '', narrower = '' }]) =>
        foldedList(`${names},${narrower}`).filter((term) => lexicon.get(term)?.kind !== kind),
      ),
    );
    expect(clashes).toEqual([]);
  });
});

it('gives each kind once, before its broader one, whatever the text and the order of the records', () => {
  const terms = LANGUAGES.flatMap(({ kinds, materials }) =>
    Object.values({ ...kinds, ...materials }).flatMap(({ names }) => foldedList(names)),
  );
  const text = fc
    .array(
      fc.oneof(
        fc.constantFrom(...terms),
        fc.constantFrom(' ', ', ', ' (', ' of '),
        fc.string({ unit: 'binary' }),
      ),
    )
    .map((parts) => parts.join(''));
  const records = fc.array(
    fc.record({ title: text, form: text, materials: fc.array(text, { maxLength: 2 }) }),
    {
      maxLength: 3,
    },
  );
  const property = fc.property(records, (fields) => {
    const works = fields.map((one) => work('a', one));
    for (const [read, table, all] of [
      [(some) => kindsOf(some, []), ARTWORK_KINDS, ALL_ARTWORK_KINDS],
      [materialKindsOf, MATERIAL_KINDS, ALL_MATERIAL_KINDS],
    ]) {
      const found = read(works);
      expect(read(works.toReversed())).toEqual(found);
      expect(found).toEqual(all.filter((kind) => found.includes(kind)));
      for (const [place, kind] of found.entries())
        if (table[kind]) expect(found.indexOf(table[kind])).toBeGreaterThan(place);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
