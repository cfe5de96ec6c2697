export const SOURCE_ID = 'wikidata';
export const ENTITY_PREFIX = 'http://www.wikidata.org/entity/';

export const PROPERTY = {
  country: 'P17',
  image: 'P18',
  citizenship: 'P27',
  instanceOf: 'P31',
  owner: 'P127',
  administrativeArea: 'P131',
  genre: 'P136',
  creator: 'P170',
  depicts: 'P180',
  material: 'P186',
  collection: 'P195',
  viaf: 'P214',
  ulan: 'P245',
  location: 'P276',
  countryCode: 'P297',
  commonsCategory: 'P373',
  part: 'P518',
  commemorates: 'P547',
  birth: 'P569',
  death: 'P570',
  inception: 'P571',
  removal: 'P576',
  start: 'P580',
  end: 'P582',
  pointInTime: 'P585',
  coordinates: 'P625',
  website: 'P856',
  describedAt: 'P973',
  jurisdiction: 'P1001',
  kulturarvsdata: 'P1260',
  earliest: 'P1319',
  latest: 'P1326',
  nickname: 'P1449',
  title: 'P1476',
  circumstances: 'P1480',
  opening: 'P1619',
  inscription: 'P1684',
  role: 'P3831',
  conservationState: 'P5816',
  useState: 'P5817',
  copyright: 'P6216',
  address: 'P6375',
} as const;

export const ITEM = {
  earth: 'Q2',
  human: 'Q5',
  publicDomain: 'Q19652',
  publicArt: 'Q557141',
  anonymous: 'Q4233718',
  copyrighted: 'Q50423863',
  restored: 'Q75505084',
  dedicatedToPublicDomain: 'Q88088423',
} as const;

/** A fixed list, since the subclasses of sculpture include coins, and those of monument cathedrals. */
export const ART_CLASSES: readonly string[] = [
  ITEM.publicArt,
  'Q860861', // sculpture
  'Q179700', // statue
  'Q659396', // equestrian statue
  'Q241045', // bust
  'Q245117', // relief
  'Q2293362', // sculpture group
  'Q20437094', // installation
  'Q219423', // mural
  'Q17516', // street art
  'Q483453', // fountain
  'Q4989906', // monument
  'Q5003624', // memorial
  'Q575759', // war memorial
  'Q721747', // plaque
  'Q170980', // obelisk
];

/** States and classes of a work that is no longer there. A ruin or a damaged work still is. */
export const GONE_ITEMS: readonly string[] = [
  'Q56556915', // demolished or destroyed
  'Q106959824', // unlocated, probably destroyed
  'Q61962974', // disassembled
  'Q19860854', // destroyed building or structure
  'Q21745157', // destroyed artwork
  'Q4140840', // lost artwork
  'Q26883973', // lost sculpture
  'Q104438958', // lost painting
  'Q21752591', // lost work
];

/** Wikibase refuses a whole call for one id beyond this. */
const LARGEST_NUMBER = 2 ** 31 - 1;

/** Only what passes this test is written into a call. */
export function isItemId(text: string): boolean {
  return /^Q[1-9]\d{0,9}$/.test(text) && Number(text.slice(1)) <= LARGEST_NUMBER;
}

export function itemUrl(item: string): string {
  return `https://www.wikidata.org/wiki/${item}`;
}
