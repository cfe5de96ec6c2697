import type { ArtworkKind, MaterialKind } from '../../model/kinds.js';
import type { ArtworkRecord } from '../../model/records.js';

// Codes that mean the same in every language: Wikidata's items, and those of OpenStreetMap's tags whose words alone
// would not say it. The values of other tags, and the labels of other items, are read as words.

export const KIND_OF_CLASS: ReadonlyMap<string, ArtworkKind> = new Map([
  ['Q860861', 'SCULPTURE'],
  ['Q2293362', 'SCULPTURE'], // sculpture group
  ['Q26883973', 'SCULPTURE'], // lost sculpture
  ['Q179700', 'STATUE'],
  ['Q659396', 'STATUE'], // equestrian statue
  ['Q1779653', 'STATUE'], // colossal statue
  ['Q241045', 'BUST'],
  ['Q17489160', 'BUST'], // bust, as a type of sculpture
  ['Q245117', 'RELIEF'],
  ['Q483453', 'FOUNTAIN'],
  ['Q1630622', 'FOUNTAIN'], // drinking fountain
  ['Q20437094', 'INSTALLATION'],
  ['Q326478', 'INSTALLATION'], // land art
  ['Q219423', 'MURAL'],
  ['Q22669139', 'MURAL'], // fresco
  ['Q133067', 'MOSAIC'],
  ['Q17514', 'GRAFFITI'],
  ['Q17516', 'GRAFFITI'], // street art
  ['Q3305213', 'PAINTING'],
  ['Q125191', 'PHOTOGRAPH'],
  ['Q11060274', 'GRAPHIC'], // print
  ['Q93184', 'GRAPHIC'], // drawing
  ['Q184296', 'TEXTILE'], // tapestry
  ['Q1473346', 'STAINED_GLASS'],
  ['Q143912', 'ARCHITECTURAL'], // triumphal arch
  ['Q5003624', 'MEMORIAL'],
  ['Q4989906', 'MEMORIAL'], // monument
  ['Q170980', 'MEMORIAL'], // obelisk
  ['Q178743', 'MEMORIAL'], // stele
  ['Q321053', 'MEMORIAL'], // cenotaph
  ['Q575759', 'WAR_MEMORIAL'],
  ['Q721747', 'PLAQUE'],
  ['Q26703203', 'STOLPERSTEIN'],
  ['historic=memorial', 'MEMORIAL'],
  ['historic=monument', 'MEMORIAL'],
  ['historic=statue', 'STATUE'],
  ['historic=wayside_cross', 'SCULPTURE'],
  ['amenity=fountain', 'FOUNTAIN'],
  ['artwork_type=stone', 'SCULPTURE'],
]);

export const MATERIAL_OF_CLASS: ReadonlyMap<string, MaterialKind> = new Map([
  ['Q11426', 'METAL'],
  ['Q39782', 'METAL'], // brass
  ['Q897', 'METAL'], // gold
  ['Q1090', 'METAL'], // silver
  ['Q708', 'METAL'], // lead
  ['Q758', 'METAL'], // zinc
  ['Q34095', 'BRONZE'],
  ['Q11427', 'STEEL'],
  ['Q172587', 'STEEL'], // stainless steel
  ['Q677', 'IRON'],
  ['Q483269', 'IRON'], // cast iron
  ['Q663', 'ALUMINIUM'],
  ['Q753', 'COPPER'],
  ['Q22731', 'STONE'],
  ['Q8063', 'STONE'], // rock
  ['Q43338', 'STONE'], // basalt
  ['Q143447', 'STONE'], // alabaster
  ['Q41177', 'GRANITE'],
  ['Q40861', 'MARBLE'],
  ['Q40088', 'MARBLE'], // Carrara marble
  ['Q23757', 'LIMESTONE'],
  ['Q13085', 'SANDSTONE'],
  ['Q22657', 'CONCRETE'],
  ['Q184190', 'CONCRETE'], // reinforced concrete
  ['Q45190', 'CONCRETE'], // cement
  ['Q40089', 'BRICK'],
  ['Q45621', 'CERAMIC'],
  ['Q60424', 'CERAMIC'], // terracotta
  ['Q130693', 'CERAMIC'], // porcelain
  ['Q11469', 'GLASS'],
  ['Q287', 'WOOD'],
  ['Q11474', 'PLASTIC'],
  ['Q174219', 'PAINT'],
  ['Q296955', 'PAINT'], // oil paint
  ['Q207849', 'PAINT'], // acrylic paint
]);

const CLASS_TAGS = new Set(['historic', 'amenity', 'artwork_type']);
/** Wikidata's "instance of" and "genre". */
const CLASS_PROPERTIES = new Set(['P31', 'P136']);
const ITEM_IN_STATEMENT = /^(?:[^[]* \()?(Q\d+)\)?(?: \[(?!deprecated)|$)/;

/** A record's `classes`, and those among its attributes, where OpenStreetMap's tags and older records keep them. */
export function classesOf({ classes = [], attributes }: ArtworkRecord): string[] {
  const codes = [...classes];
  for (const { name, value } of attributes) {
    if (CLASS_TAGS.has(name)) codes.push(...value.split(';').map((one) => `${name}=${one.trim()}`));
    // Unlike `classes`, the attributes also list statements that a preferred one outranks.
    const item = classes.length === 0 && CLASS_PROPERTIES.has(name) && ITEM_IN_STATEMENT.exec(value)?.[1];
    if (item) codes.push(item);
  }
  return codes;
}
