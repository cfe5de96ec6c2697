import { anyOf, wordPattern } from '../words.js';

const { raw } = String;

/** Words that make a name a firm's or a group's. */
export const FIRM = wordPattern(raw`
  architects architecture architectural associates partners partnership studios? design group collective workshop
  foundry works industries brothers bros sons company co inc incorporated llc llp ltd corp corporation society
  school university department program arkitekter arkitektkontor architekten atelier ateliers gmbh
  gallery museum council students pupils ateljé gjuteri kommun skolan? elever werkstatt büro gruppe kollektiv schule
  gießerei verein architectes associée?s collectif groupe fonderie école élèves agence galerie architecten
  architectenbureau bureau collectief stichting gemeente dienst werkgroep leerlingen basisschool arquitectos asociados
  estudio taller colectivo grupo equipo fundici[oó]n fundaci[oó]n asociaci[oó]n ayuntamiento municipalidad escuela
  facultad universidad instituto departamento direcci[oó]n servicios área alumnos hermanos architetti associati
  collettivo gruppo fonderia scuola comune fratelli arquitetos associados estúdio oficina coletivo fundição escola
  prefeitura alunos tegnestuen? kommune skole arkkitehdit arkkitehtitoimisto työryhmä koulu oy
  бюро студия мастерская фабрика (?:арт-)?групп[аы] команда объединение центр ооо`);

export const LEGAL_FORM = anyOf(
  raw`company co\.? inc\.? incorporated llc llp ltd\.? limited pty\.? corp\.? corporation p\.?c\.? ab gmbh
  b\.v\. s\.l\. s\.r\.l\. sarl lda\.? aps oy`,
);

/** What follows "and" within one firm's name. */
export const FIRM_TAIL = anyOf(
  raw`sons? daughters? brothers? bros\.? associates partners architects söner söhne sohn fils cie\.?
  frères associ[eé]e?s zonen hijos hermanos asociados figli associati filhos associados sønn? sønner ${LEGAL_FORM}`,
);

export const SUFFIX = anyOf(raw`[JjSs]n?r\.? II III IV d\.[yä]\. the_[Ee]lder the_[Yy]ounger`);

/** Letters after a name that state a qualification. */
export const CREDENTIAL = anyOf(raw`F?AIA F?ASLA RLA F?RIBA P\.E\.(?:/P\.C\.)? Ph\.?D\.? [AO]BE Esq\.?`);

export const PARTICLE = anyOf(
  `af av da dal dalla das de degli dei del della delle den der des di do dos du het la las le los st\\.? te ten ter van
  vom von zu zur ['’]t`,
);

export const ENGLISH_AND = anyOf('and &');
export const OTHER_AND = anyOf(raw`
  in_collaboration_with i_samarbete_med and/or och/eller with och und et и \+ [Cc]/[Oo]
  in_zusammenarbeit_mit en_collaboration_avec in_samenwerking_met i\.s\.m\.? en_colaboración_con
  in_collaborazione_con em_colaboração_com i_samarbe[ij]de?_med yhteistyössä`);

/** Conjunctions that also occur within the names of institutions, or as names themselves. */
export const WEAK_AND = anyOf('en og ja sekä avec mit met con com AND OCH UND ET EN OG');

/** Conjunctions that also join the two surnames of one person: "Mariano Benlliure y Gil". */
export const SURNAME_AND = anyOf('y e ed Y');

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
