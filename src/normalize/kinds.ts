import { ARTWORK_KINDS, type ArtworkKind, withBroader } from '../model/kinds.js';
import type { ArtworkRecord } from '../model/records.js';
import { classesOf, KIND_OF_CLASS } from './vocabulary/classes.js';
import { formTextsOf } from './vocabulary/form-texts.js';
import { FORMS, FORMS_AMONG_MATERIALS } from './vocabulary/lexicons.js';
import { kindsByPhilartCategories } from './vocabulary/philart-categories.js';
import { textReader } from './vocabulary/read-text.js';
import { kindsInTitle } from './vocabulary/read-title.js';

/** Among materials, these say what the work is. The other forms there often name a part: "bronze plaque on base". */
const TECHNIQUES: readonly ArtworkKind[] = ['MOSAIC', 'MURAL', 'GRAFFITI', 'STAINED_GLASS'];
/** These say what a work is for, and leave its shape open. */
const PURPOSES: readonly ArtworkKind[] = ['MEMORIAL', 'WAR_MEMORIAL', 'ARCHITECTURAL'];
/** Among materials, these mostly name a part of something else. */
const PARTS: readonly ArtworkKind[] = [...PURPOSES, 'PLAQUE'];
const MAY_BE_SCULPTED: readonly ArtworkKind[] = [...PURPOSES, 'FOUNTAIN', 'SCULPTURE'];

const readForm = textReader(FORMS, { isOwnColumn: true });
const readMaterial = textReader(FORMS_AMONG_MATERIALS, { isOwnColumn: false });
/** A category is mostly a subject, so only a name that is nothing but a form counts: "Fountains", not "Fountain pens". */
const readCategory = textReader(FORMS, {
  isOwnColumn: false,
  splitsCompounds: false,
  accepts: ({ isName, start, end }, words) => isName && end - start === words.length,
});
/** philart's words for what one work shows, such as "abstract mosaic, heads". */
const readContent = textReader(FORMS, {
  isOwnColumn: false,
  splitsCompounds: false,
  accepts: ({ kind }) => kind === 'RELIEF' || TECHNIQUES.some((technique) => technique === kind),
});

/** What a work is, by its records and the names of its categories: the most specific first, then the broader ones. */
export function kindsOf(records: readonly ArtworkRecord[], categories: readonly string[]): ArtworkKind[] {
  const filed = records.filter((record) => record.categories.length > 0).map(kindsByPhilartCategories);
  const amongMaterials = records.flatMap(({ materials }) => materials.flatMap(readMaterial));
  const kinds = [
    ...records.flatMap(statedKinds),
    ...categories.flatMap(readCategory),
    ...filed.flatMap(({ stated }) => stated),
    ...amongMaterials.filter((kind) => TECHNIQUES.includes(kind)),
  ];
  const onlyAmong = (some: readonly ArtworkKind[]): boolean => kinds.every((kind) => some.includes(kind));

  // Each weaker sign counts only where the stronger ones leave the question open.
  if (onlyAmong(PURPOSES)) kinds.push(...amongMaterials.filter((kind) => !PARTS.includes(kind)));
  if (kinds.length === 0) kinds.push(...records.flatMap(({ title }) => (title ? kindsInTitle(title) : [])));
  if (kinds.length === 0 && amongMaterials.includes('PLAQUE')) kinds.push('PLAQUE');
  if (onlyAmong(MAY_BE_SCULPTED)) kinds.push(...filed.flatMap(({ likely }) => likely));
  return withBroader([...kinds, ...filed.flatMap(({ byPlace }) => byPlace)], ARTWORK_KINDS);
}

/** The kind of which a whole folded word is a plain name, such as "skulpturer". Not "obelisk" or "bronsrelief". */
export function kindOfWord(foldedWord: string): ArtworkKind | undefined {
  return FORMS.named(foldedWord);
}

function statedKinds(record: ArtworkRecord): ArtworkKind[] {
  const content = record.categories.length > 0 && record.attributes.find(({ name }) => name === 'content');
  return [
    ...formTextsOf(record).flatMap(readForm),
    ...classesOf(record).flatMap((code) => KIND_OF_CLASS.get(code) ?? []),
    ...(content ? readContent(content.value) : []),
  ];
}
