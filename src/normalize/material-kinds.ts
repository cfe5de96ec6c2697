import { MATERIAL_KINDS, type MaterialKind, withBroader } from '../model/kinds.js';
import type { ArtworkRecord } from '../model/records.js';
import { MATERIAL_OF_CLASS } from './vocabulary/classes.js';
import { formTextsOf } from './vocabulary/form-texts.js';
import { inAnyLanguage } from './vocabulary/languages.js';
import type { Match } from './vocabulary/lexicon.js';
import { FORMS, MATERIALS } from './vocabulary/lexicons.js';
import { textReader } from './vocabulary/read-text.js';

const PALE = inAnyLanguage(({ pale }) => pale);
const COLOURS = inAnyLanguage(({ colours }) => colours);
const LOOK_PREFIXES = inAnyLanguage(({ lookPrefixes }) => lookPrefixes);
// Languages with compounds join the suffix to its word. Apart, as in "järn målat", it only describes the material.
const LOOK_SUFFIXES = inAnyLanguage(({ hasCompounds, lookSuffixes }) => (hasCompounds ? '' : lookSuffixes));

const readMaterial = textReader(MATERIALS, { isOwnColumn: true, accepts: isMeant });
const readForm = textReader(MATERIALS, { isOwnColumn: false, accepts: isMeant });
const readKinds = textReader(FORMS, { isOwnColumn: true });

/** What a work's records say that it is made of: the most specific first, then the broader ones. */
export function materialKindsOf(records: readonly ArtworkRecord[]): MaterialKind[] {
  const kinds = records.flatMap((record) => [
    ...record.materials.flatMap(readMaterial),
    // A Stolperstein is called a stone in every language, and is brass on concrete.
    ...formTextsOf(record).flatMap((text) =>
      readKinds(text).includes('STOLPERSTEIN') ? [] : readForm(text),
    ),
    ...(record.classes ?? []).flatMap((code) => MATERIAL_OF_CLASS.get(code) ?? []),
  ]);
  return withBroader(kinds, MATERIAL_KINDS);
}

/** The material of which a whole folded word is a plain name, such as "brons". Not "oak" or "bronsrelief". */
export function materialKindOfWord(foldedWord: string): MaterialKind | undefined {
  return MATERIALS.named(foldedWord);
}

/** False for "faux marble", "bronze coloured" and the light in "light grey granite". */
function isMeant({ kind, start, end }: Match<MaterialKind>, words: readonly string[]): boolean {
  const [previous = '', word = '', next = ''] = [words[start - 1], words[start], words[end]];
  if (LOOK_PREFIXES.has(previous) || (kind !== 'PAINT' && LOOK_SUFFIXES.has(next))) return false;
  if (!PALE.has(word)) return true;
  const nextKind = MATERIALS.get(next)?.kind;
  return !COLOURS.has(next) && (nextKind === undefined || nextKind === 'LIGHT');
}
