import { fold } from '../fold.js';
import { anyOf } from '../words.js';
import { readRole } from './roles.js';

// Folded: no accents, no punctuation.
const UNKNOWN = new RegExp(
  `^${anyOf(`
    unknown unidentified unattributed anonymous not_known not_recorded okanda? ej_kand ej_angive[nt] anonym[ae]?
    uppgift_saknas ukendt ukjent tuntematon unbekannt(?:e[rs]?)? inconnue?s? onbekend anoniem desconocid[oa]
    desconhecid[oa] anonim[oa] sconosciut[oa] ignot[oa] onbekende niet_bekend nicht_bekannt non_renseignee?
    non_identifiee? se_desconoce no_consta no_identificad[oa] sin_(?:datos|identificar|determinar) nao_identificad[oa]
    non_(?:noto|identificato) ikke_(?:kendt|kjent|oplyst|oppgitt) ukendte ukjente ei_tiedossa anonyymi
    nieznany neznamy не_?извест(?:ен|н[а-я]+) невідомии аноним(?:ныи)?`)}(?: |$)`,
  'u',
);

// These words mean "no artist" only when they stand alone: "Various and Gould" is a real name.
const PLACEHOLDER = new RegExp(
  `^${anyOf(`
    various multiple several others et_al anon none no n_a n_n tbd null see_(?:notes?|memo|below|above|description) ingen flera olika diverse
    med_flera m_fl verschiedene u_a divers plusieurs diversen meerdere n_v_t nvt e_a varios varias otros s_d
    aa_vv vv_aa altri outros flere useita др другие нет (?:the_)?(?:local_)?(?:community|residents)`)}$`,
  'u',
);

// Without the word for "author", these would be names: Sem, Vari.
const NO_AUTHOR = /^(?:s[ie][nm] autor(?:ia)?|(?:autori|artisti) vari)$/;

const MAKER = /^(?:author|maker|creator|auteurs?|autor(?:a|es?|i)?|urheber|tekijä|upphovsman)$/i;

// Ernst Neizvestny was a sculptor whose surname means "unknown".
const NEIZVESTNY = /^Неизвестный,? Э/u;

/** Whether the text says that the artist is unknown, or names nobody in particular. */
export function isNobody(text: string): boolean {
  if (!/[\p{L}\p{N}]/u.test(text)) return true;
  if (NEIZVESTNY.test(text)) return false;
  if (NO_AUTHOR.test(fold(text))) return true;
  const words = text.split(/[^\p{L}\p{N}]+/u).filter((word) => !readRole(word) && !MAKER.test(word));
  const rest = fold(words.join(' '));
  return UNKNOWN.test(rest) || PLACEHOLDER.test(rest);
}
