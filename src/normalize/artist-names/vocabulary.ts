import { anyOf, wordPattern } from '../words.js';

const { raw } = String;

/** Words that make a name a firm's or a group's. */
export const FIRM = wordPattern(raw`
  architects architecture architectural associates partners partnership studios? design group collective workshop
  foundry works industries brothers bros sons company co inc incorporated llc llp ltd corp corporation society
  school university department program arkitekter arkitektkontor architekten atelier ateliers gmbh
  бюро студия мастерская фабрика (?:арт-)?групп[аы] команда объединение центр ооо`);

export const LEGAL_FORM = anyOf(
  raw`company co\.? inc\.? incorporated llc llp ltd\.? limited pty\.? corp\.? corporation p\.?c\.? ab gmbh`,
);

/** What follows "and" within one firm's name. */
export const FIRM_TAIL = anyOf(
  raw`sons? daughters? brothers? bros\.? associates partners architects söner söhne sohn fils cie\.? ${LEGAL_FORM}`,
);

export const SUFFIX = anyOf(raw`[JjSs]n?r\.? II III IV d\.[yä]\. the_[Ee]lder the_[Yy]ounger`);

/** Letters after a name that state a qualification. */
export const CREDENTIAL = anyOf(raw`F?AIA F?ASLA RLA F?RIBA P\.E\.(?:/P\.C\.)? Ph\.?D\.? [AO]BE Esq\.?`);

export const PARTICLE = anyOf(
  'af av da dal de del della den der des di do dos du la le st\\.? ten ter van von zu',
);

export const ENGLISH_AND = anyOf('and &');
export const OTHER_AND = anyOf(raw`
  in_collaboration_with i_samarbete_med and/or och/eller with och und et и \+`);

/** Parts of a work, which catalogues put beside the name of whoever made them. */
export const PART_OF_WORK = wordPattern(`
  base bench bust eagles? figures? fountain medallions? original orig panels? pedestal plaque relief replica copy
  sockel skulptur målning`);

/** Makes a text a remark about an artist instead of a name. */
export const REMARK = wordPattern(
  'is_an? was_an? is_not är var_en ist est_une? på_beställning commissioned_by',
);

const CITIES = `amsterdam berlin boston chicago copenhagen edinburgh glasgow göteborg london madrid malmö melbourne
  milan moscow munich münchen new_york oslo paris philadelphia rome stockholm vienna wien usa uk москва`;

const COUNTRIES = `austria belgium canada denmark england finland france germany italy japan mexico netherlands norway
  russia scotland spain sweden switzerland danmark frankrike italien norge sverige tyskland deutschland россия`;

export const PLACE = new RegExp(raw`^(?:${anyOf(CITIES)}|(?:\p{L}+ )?${anyOf(COUNTRIES)})\.?$`, 'iu');
