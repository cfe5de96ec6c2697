import { ALL_ARTWORK_KINDS, ALL_MATERIAL_KINDS } from '../../model/kinds.js';
import { Lexicon } from './lexicon.js';

export const FORMS = new Lexicon(ALL_ARTWORK_KINDS, ({ kinds }) => kinds);
/** Forms as a list of materials names them: there "mosaic" is a form, and "Plastik" is not. */
export const FORMS_AMONG_MATERIALS = new Lexicon(
  ALL_ARTWORK_KINDS,
  ({ kinds }) => kinds,
  ({ notFormsAmongMaterials }) => notFormsAmongMaterials,
);
export const MATERIALS = new Lexicon(ALL_MATERIAL_KINDS, ({ materials }) => materials);
