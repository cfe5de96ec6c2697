import { commonsFile, entity, human, point, sculpture, year } from './wikidata-entities.js';

// Real works and people. Their ids (from Q900000001), file names and picture credits are made up.

export const wikidataTerms = [
  entity('Q30', 'United States', { P297: 'US' }),
  entity('Q34', { en: 'Sweden', sv: 'Sverige' }, { P297: 'SE' }),
  entity('Q40', { en: 'Austria', de: 'Österreich' }, { P297: 'AT' }),
  entity('Q1345', 'Philadelphia'),
  entity('Q1741', { en: 'Vienna', de: 'Wien' }),
  entity('Q1754', 'Stockholm'),
  entity('Q677', 'iron'),
  entity('Q11427', 'steel'),
  entity('Q34095', 'bronze'),
  entity('Q40861', 'marble'),
  entity('Q557141', 'public art'),
  entity('Q860861', 'sculpture'),
  entity('Q179700', 'statue'),
  entity('Q4989906', 'monument'),
];

const stockholm = { P136: 'Q557141', P17: 'Q34', P131: 'Q1754' };
const philadelphia = { P17: 'Q30', P131: 'Q1345' };
const vienna = { P17: 'Q40', P131: 'Q1741' };

const life = (id, name, born, died, descriptions) =>
  human(
    id,
    { mul: name },
    { P569: year(born), P570: year(died) },
    { descriptions, sitelinks: { enwiki: name } },
  );

export const wikidataEntities = [
  ...wikidataTerms,
  sculpture(
    'Q900000001',
    { en: 'Iron Boy', sv: 'Järnpojken' },
    {
      ...stockholm,
      P625: point(59.32556, 18.07222),
      P170: 'Q900000101',
      P571: year(1967),
      P186: 'Q677',
      P18: 'Järnpojken.jpg',
    },
    { descriptions: 'sculpture by Liss Eriksson', sitelinks: { svwiki: 'Järnpojken' } },
  ),
  entity(
    'Q900000002',
    { en: 'Statue of Gustav III', sv: 'Gustav III:s staty' },
    {
      ...stockholm,
      P31: 'Q179700',
      P625: point(59.32675, 18.07497),
      P170: 'Q900000102',
      P180: 'Q900000201',
      P571: year(1808),
      P186: 'Q34095',
      P18: 'Gustav III staty.jpg',
    },
  ),
  sculpture(
    'Q900000003',
    'Clothespin',
    {
      ...philadelphia,
      P625: point(39.9524, -75.1657),
      P170: 'Q900000103',
      P571: year(1976),
      P186: 'Q11427',
      P18: 'Clothespin.jpg',
    },
    { descriptions: 'sculpture by Claes Oldenburg', sitelinks: { enwiki: 'Clothespin (Oldenburg)' } },
  ),
  entity('Q900000004', 'William Penn', {
    ...philadelphia,
    P31: 'Q179700',
    P625: point(39.95275, -75.16335),
    P170: 'Q900000104',
    P180: 'Q900000202',
    P571: year(1890, 8),
    P186: 'Q34095',
  }),
  entity(
    'Q900000005',
    { en: 'Mozart Monument', de: 'Mozart-Denkmal' },
    {
      ...vienna,
      P31: 'Q4989906',
      P625: point(48.2043, 16.3646),
      P170: 'Q900000105',
      P547: 'Q900000203',
      P571: year(1896),
      P186: 'Q40861',
      P18: 'Mozart-Denkmal.jpg',
    },
  ),
  life('Q900000101', 'Liss Eriksson', 1919, 2000, 'Swedish sculptor'),
  life('Q900000102', 'Johan Tobias Sergel', 1740, 1814, 'Swedish sculptor'),
  life('Q900000103', 'Claes Oldenburg', 1929, 2022, 'American sculptor'),
  life('Q900000104', 'Alexander Milne Calder', 1846, 1923, 'American sculptor'),
  life('Q900000105', 'Viktor Tilgner', 1844, 1896, 'Austrian sculptor'),
  life('Q900000201', 'Gustav III', 1746, 1792, 'King of Sweden'),
  life('Q900000202', 'William Penn', 1644, 1718, 'founder of Pennsylvania'),
  life('Q900000203', 'Wolfgang Amadeus Mozart', 1756, 1791, 'composer'),
];

export const commonsFiles = [
  'Järnpojken.jpg',
  'Gustav III staty.jpg',
  'Clothespin.jpg',
  'Mozart-Denkmal.jpg',
].map((name) => commonsFile(name, '<a href="//commons.wikimedia.org/wiki/User:Example">Example</a>'));
