import type { ArtworkKind, MaterialKind } from '../../model/kinds.js';

/** Words and phrases in their ordinary spelling, separated by commas. Regular plurals need not be listed. */
export type Words = string;

export interface Terms {
  /** Plain names for the kind itself. Only these are read in a title or a search. */
  names?: Words;
  /** Words for things that are of the kind, such as "oak" for wood. */
  narrower?: Words;
  /** Words with other common meanings. Each counts only as a whole item of a list, and in its own column. */
  alone?: Words;
}

/** One language's words for forms and materials. The longest phrase wins, so "cast stone" is not read as "stone". */
export interface Language {
  /** The regular plurals of a folded word, and any other endings that leave its meaning alone. */
  inflect: (word: string) => string[];
  /** Whether it joins words into one, as in "bronsrelief". */
  hasCompounds: boolean;
  /** Whether a name can end with what the thing is, as in "Swann Fountain". */
  isHeadFinal: boolean;
  kinds: Partial<Record<ArtworkKind, Terms>>;
  materials: Partial<Record<MaterialKind, Terms>>;
  /** Words and phrases that seem to hold a form or a material and mean neither. */
  misleading?: Words;
  /** Words and phrases that name a form, except in a list of materials. */
  notFormsAmongMaterials?: Words;
  /** Words that mean no kind, but show that a short word beside them in a compound is one: "stål" in "stålrör". */
  compoundParts?: Words;
  /** What separates the items of a list. */
  conjunctions: Words;
  /** What joins a form to its subject, as in "Statue of Liberty". */
  subjectLinks: Words;
  /** Words after which a form is a title's subject and not what the work is, as in "Girl at the Fountain". */
  prepositions?: Words;
  articles?: Words;
  /** The word for light, where it also means pale. */
  pale?: Words;
  colours?: Words;
  /** Words that make the material before them a mere look, as in "bronze coloured" or "bronsfärgad". */
  lookSuffixes?: Words;
  /** Words that deny the material after them, as in "faux marble". */
  lookPrefixes?: Words;
}

export const withEndings =
  (...endings: string[]) =>
  (word: string): string[] =>
    endings.map((ending) => word + ending);
