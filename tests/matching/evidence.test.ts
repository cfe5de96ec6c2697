import fc from 'fast-check';
import { artworkMatcher } from '../../src/matching/evidence/artworks.js';
import { humanMatcher } from '../../src/matching/evidence/humans.js';
import { landmarkMatcher } from '../../src/matching/evidence/landmarks.js';
import { namesAgree } from '../../src/matching/evidence/names.js';
import { artist, at, work } from '../support/records.js';

const north = (metres, more?) => at(40 + metres / 111_195, -75, more);
const year = (from) => ({ date: { text: String(from), from, to: from, approximate: false } });
const by = (name) => ({ credits: [{ artist: name }] });
const article = (name) => ({ links: [{ url: `https://en.wikipedia.org/wiki/${name}` }] });
const nowhere = { location: undefined };
const nobody = { credits: [] };
const item = { wikidataId: 'Q1' };

const piece = (more) =>
  work('1', { title: 'Heron', ...by('Carl Milles'), ...year(1930), ...north(0), ...more });
/** As in an index that holds nothing else. */
const context = { recordOf: (name) => artist('1', name), works: () => [], isCommon: () => false };
const profile = (matcher, record) => matcher.profile(record, context);

/** What the engine would make of two records: it judges only those that share a key. */
function outcome(matcher, ...records) {
  const [first, second] = records.map((record) => profile(matcher, record));
  const verdict = matcher.judge(first, second);
  const meet = matcher.keys(first).some((key) => matcher.keys(second).includes(key));
  if (!meet || !verdict || verdict === 'conflict') return 'apart';
  return verdict.onlyIfSole ? 'if sole' : 'merged';
}

describe('works', () => {
  it.each([
    ['The Heron', 'Heron Statue', 'merged'],
    ['Monument to Anna Berg', 'Berg, Anna', 'merged'],
    ['General George G. Meade', 'Major General George Gordon Meade', 'merged'],
    ['Three Herons', '3 Herrons', 'merged'],
    ['River Memorial: The Miner', 'The Miner', 'merged'],
    ['Grizzly', 'Grizzly Bear', 'if sole'],
    ['Harbour Gate', 'Harbour Gateway', 'if sole'],
    ['Young Heron (River Memorial)', 'Heron', 'if sole'],
    ['Untitled', 'Untitled', 'if sole'],
    ['River Memorial: The Miner', 'River Memorial', 'apart'],
    ['River Memorial: The Miner', 'River Memorial: The Poet', 'apart'],
    ['Seasons (Spring)', 'Seasons (Winter)', 'apart'],
    ['Herons (North)', 'Herons', 'apart'],
    ['Law', 'Justice and Law', 'apart'],
    ['Heron II', 'Heron III', 'apart'],
    ['Heron A', 'Heron B', 'apart'],
    ['Lion', 'Lioness', 'apart'],
    ['Anna Berg (1801–77)', 'Anna Berg', 'merged'],
    ['Sgt. Anna Berg', 'Anna Berg Memorial', 'if sole'],
    ['Gral. Belgrano', 'Monumento al General Belgrano', 'merged'],
    ['Goethedenkmal', 'Goethe-Denkmal', 'merged'],
    ['夏目漱石の像', '夏目漱石', 'merged'],
    ['Untitled (Blue Wall)', 'Blue Wall', 'merged'],
    ['Owl', 'Owls', 'if sole'],
    ['Heron - Keeper of the Marsh', 'Heron', 'if sole'],
    ['Heron, Town Hall Garden', 'Heron', 'if sole'],
    ['Title Unknown (fountain)', 'Fountain', 'if sole'],
    ['Title Unknown (fountain)', 'Heron', 'if sole'],
    ['Untitled (fountain)', 'Untitled (mural)', 'apart'],
    ['Untitled 1', 'Untitled 2', 'apart'],
    ['Unknown Soldier', 'Unknown Sailor', 'apart'],
    ['Anna Berg Statue', 'Anna Berg Plaque', 'apart'],
    ['Market Fountain', 'Market Gate', 'apart'],
    ['Father and Child', 'Child', 'apart'],
    ['Madre e hijo', 'Hijo', 'apart'],
    ['Mutter mit Kind', 'Kind', 'apart'],
    ['Civil War Soldiers', 'Civil War Sailors', 'apart'],
  ])('by one artist on one spot, "%s" and "%s": %s', (first, second, expected) => {
    expect(outcome(artworkMatcher, piece({ title: first }), piece({ title: second }))).toBe(expected);
  });

  const untitled = { title: 'Untitled', ...nobody };
  const town = (municipality) => ({ location: { municipality } });
  const registered = { identifiers: ['register:1'] };
  it.each([
    ['a title in another language', {}, { title: 'Häger', titles: { en: 'Heron' } }, 'merged'],
    ['a sort title', {}, { title: 'Bird', sortTitle: 'Heron, The' }, 'merged'],
    ['different artists', {}, by('Eric Berg'), 'apart'],
    ['no artist, close', {}, { ...nobody, ...north(100) }, 'if sole'],
    ['no artist, far', {}, { ...nobody, ...north(2000) }, 'apart'],
    ['"Untitled" with no artist', untitled, untitled, 'apart'],
    ['a misplaced point', {}, north(800), 'if sole'],
    ['a cast across town', {}, north(2500), 'apart'],
    ['a cast in a suburb', {}, north(21_000), 'apart'],
    ['two casts that cite one item', item, { ...item, ...north(2500) }, 'apart'],
    ['an item with a misplaced point', item, { ...item, id: 'wikidata:art:Q1', ...north(2500) }, 'if sole'],
    ['an alias', {}, { title: 'Old Longlegs', aliases: ['The Heron'] }, 'merged'],
    [
      'the alias of a series',
      { title: 'Heron I', aliases: ['Herons'] },
      { title: 'Heron II', aliases: ['Herons'] },
      'apart',
    ],
    ["an artist's pseudonym", by('Carl Milles (Vingen)'), by('Vingen'), 'merged'],
    ["an artist's unknown nickname", {}, by('Mille Milles'), 'if sole'],
    ['an artist in two scripts', {}, by('Карл Миллес'), 'if sole'],
    [
      'a designer and a carver',
      { title: 'Heron Catching Silver Eels' },
      { title: 'Heron Catching Silver Eels', ...by('Eric Berg') },
      'if sole',
    ],
    ['a later version across town', {}, { ...north(5000), ...year(1990) }, 'apart'],
    ['a cast in another city', {}, north(40_000), 'apart'],
    [
      'a cast in the next town',
      north(0, { municipality: 'Solna' }),
      north(5000, { municipality: 'Nacka' }),
      'apart',
    ],
    ['no point', {}, nowhere, 'if sole'],
    ['no point, one town', town('Stockholms kommun'), town('Stockholm'), 'if sole'],
    ['no point, two towns', town('Lund'), town('Stockholm'), 'apart'],
    ['a facade and a statue of someone on it', { people: ['Anna Berg'] }, { title: 'Anna Berg' }, 'apart'],
    ['one item under two titles', item, { ...item, title: 'Häger', ...nobody }, 'if sole'],
    ['one item in two cities', item, { ...item, ...north(300_000) }, 'apart'],
    ['one item on a part', item, { ...item, title: 'Heron: Left Wing' }, 'apart'],
    ['two items', item, { wikidataId: 'Q2', ...north(500) }, 'apart'],
    ['an identifier', registered, { ...registered, ...nobody, ...north(9000) }, 'merged'],
    ["a building's identifier", registered, { ...registered, title: 'Bear', ...by('Eric Berg') }, 'apart'],
    ['its article', article('Heron_(Milles)'), { ...article('Heron_(Milles)'), title: 'Häger' }, 'if sole'],
    ["a building's article", article('City_Hall'), { ...article('City_Hall'), title: 'Bear' }, 'apart'],
    ["the subject's article", article('Heron'), { ...article('Heron'), ...nobody, ...north(3000) }, 'apart'],
  ])('%s', (_, first, second, expected) => {
    expect(outcome(artworkMatcher, piece(first), piece(second))).toBe(expected);
  });

  it('meets a close work across any edge of the grid', () => {
    const between = (min, max) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((n) => n / 1e4);
    fc.assert(
      fc.property(between(-75, 75), between(-179, 179), between(0, 7), (latitude, longitude, bearing) => {
        const step = 240 / 111_195;
        const east = (step * Math.sin(bearing)) / Math.cos((latitude * Math.PI) / 180);
        const places = [at(latitude, longitude), at(latitude + step * Math.cos(bearing), longitude + east)];
        expect(outcome(artworkMatcher, ...places.map((place) => piece({ ...nobody, ...place })))).toBe(
          'if sole',
        );
      }),
      { numRuns: 1000 },
    );
  });

  it('is judged alike in either order', () => {
    const word = fc.constantFrom(
      ...'Heron Herron Herons Gate Gateway Law and with , G. Gdn. Gordon II Untitled Fountain Plaque : (North) (Old)'.split(
        ' ',
      ),
    );
    const works = fc
      .tuple(
        fc.array(word, { maxLength: 4 }).map((words) => ({ title: words.join(' ') })),
        fc.constantFrom({}, nobody, by('C. Milles'), by('Eric Berg')),
        fc.constantFrom({}, nowhere, north(100), north(5000), town('Lund')),
        fc.constantFrom({}, year(1940), year(1990)),
        fc.constantFrom({}, item, registered, article('Heron')),
      )
      .map((parts) => profile(artworkMatcher, piece(Object.assign({}, ...parts))));
    fc.assert(
      fc.property(works, works, (a, b) => {
        expect(artworkMatcher.judge(a, b)).toEqual(artworkMatcher.judge(b, a));
      }),
      { numRuns: 5000, seed: 1 },
    );
  });
});

describe('humans', () => {
  it.each([
    ['Emmanuel Frémiet', 'Emmanuel Fremiet', 'if sole', true],
    ['Sir Jean-Antoine Houdon', 'Jean Antoine Houdon', 'if sole', true],
    ['Alexander Calder', 'Alexander Milne Calder', 'apart', true],
    ['Alexander Stirling Calder', 'Alexander Milne Calder', 'apart', false],
    ['J. A. Bailly', 'Joseph Alexis Bailly', 'apart', true],
    ['Antione Barye', 'Antoine Barye', 'apart', true],
    ['Tom Allen, Jr.', 'Tom Allen Sr.', 'apart', false],
    ['Tom Allen, Jr.', 'Tom Allen', 'apart', true],
    ['Anna Berg', 'Eric Berg', 'apart', false],
    ['Robert "Buzz" Berg', 'Buzz Berg', 'apart', true],
    ['Robert "Buzz" Berg', 'Robert Berg', 'if sole', true],
    ['Lasse Berg', 'Lars Berg', 'apart', true],
    ['Pablo Serrano Aguilar', 'Pablo Serrano', 'apart', true],
    ['Мухина В. И.', 'Вера Игнатьевна Мухина', 'apart', true],
    ['岡本太郎', '岡本太郎', 'if sole', true],
    ['Milles', 'Milles', 'apart', true],
  ])('"%s" and "%s": %s', (first, second, expected, agree) => {
    expect(outcome(humanMatcher, artist('1', first), artist('2', second))).toBe(expected);
    expect([namesAgree(first, second), namesAgree(second, first)]).toEqual([agree, agree]);
  });

  it.each([
    ['one item', item, { ...item, name: 'Milles' }, 'merged'],
    ['two items', item, { wikidataId: 'Q2' }, 'apart'],
    ['two lives', { birthYear: 1875 }, { birthYear: 1920 }, 'apart'],
    ['one article', article('Carl_Milles'), { ...article('Carl_Milles'), name: 'C. Milles' }, 'merged'],
    [
      "a relative's article",
      article('Carl_Milles'),
      { ...article('Carl_Milles'), name: 'Olga Milles' },
      'apart',
    ],
  ])('%s', (_, first, second, expected) => {
    expect(outcome(humanMatcher, artist('1', 'Carl Milles', first), artist('2', 'Carl Milles', second))).toBe(
      expected,
    );
  });
});

describe('landmarks', () => {
  const hall = (more) => ({ kind: 'landmark', name: 'City Hall', links: [], ...north(0), ...more });
  it.each([
    ['one name, close', {}, north(100), 'if sole'],
    ['one name, far', {}, north(3000), 'apart'],
    ['two names, one point', {}, { name: 'City Hall Annex' }, 'apart'],
    ['one item', item, { ...item, ...nowhere }, 'merged'],
    ['two items', item, { wikidataId: 'Q2' }, 'apart'],
  ])('%s', (_, first, second, expected) => {
    expect(outcome(landmarkMatcher, hall(first), hall(second))).toBe(expected);
  });
});
