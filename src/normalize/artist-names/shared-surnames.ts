import { areGivenNames, isAlsoSurname, isInitials, isKnownGivenName } from './given-names.js';
import { bare, couldBeGivenName, isLoneName, isPersonalName, lacksSurname } from './name-shapes.js';
import { isComma, join, type Piece } from './pieces.js';
import { JOINS_SURNAMES } from './separators.js';
import { FIRM, PARTICLE } from './vocabulary.js';

const LAST_NAME = new RegExp(`(?<= )(?:${PARTICLE} )*\\S+$`, 'iu');
// Russian puts a shared surname in the plural, and the singular has a gender.
const RUSSIAN_PLURAL = /(?:ов|ев|ёв|ин)ы$/;

/**
 * Completes the given names in "Ulla and Gustav Kraitz". A word that is not known as a given name may be a tag or
 * a partner's surname, so "ECTO et NOVA DEAD" stays whole.
 */
export function shareSurnames(pieces: Piece[]): Piece[] {
  const names: Piece[] = [];
  for (const piece of pieces) {
    const surname = surnameToShare(piece);
    const partial = surname === undefined ? [] : takePartialNames(names);
    if (surname === undefined || partial.length === 0) {
      names.push(piece);
    } else if (RUSSIAN_PLURAL.test(surname)) {
      const last = { ...piece, name: bare(piece.name).slice(0, -surname.length - 1) };
      names.push(...[...partial, last].map((each) => ({ ...each, name: inSingular(each.name, surname) })));
    } else if (areRelatives(partial) && !/,| (?:and|&) /.test(bare(piece.name))) {
      names.push(...partial.map((each) => ({ ...each, name: `${each.name} ${surname}` })), piece);
    } else {
      names.push([...partial, piece].reduce(join));
    }
  }
  return names;
}

function surnameToShare(piece: Piece): string | undefined {
  const { name, separator, leading } = piece;
  if (leading || !/[\p{L}&]/u.test(separator) || /with|med|mit|met|avec|co[nm]|c\/o/i.test(separator))
    return undefined;
  if (FIRM.test(name) || (isLoneName(name) && !isPersonalName(name))) return undefined;
  const words = bare(name).split(' ');
  const start = words.findIndex((word, index) => index > 0 && !isKnownGivenName(word) && !isInitials(word));
  // Spanish and Portuguese siblings share both surnames: "Ana y Luis García López".
  const surname =
    JOINS_SURNAMES.test(separator) && start > 0
      ? words.slice(start).join(' ')
      : LAST_NAME.exec(bare(name))?.[0];
  return surname && /^\p{L}/u.test(surname) ? surname : undefined;
}

/** Removes the names without a surname from the end of the list: "Ann, Tom" before "and Sam Pike". */
function takePartialNames(names: Piece[]): Piece[] {
  const partial: Piece[] = [];
  for (let last = names.at(-1); last && isPartial(last.name); last = names.at(-1)) {
    partial.unshift(...names.splice(-1));
    if (!isComma(last)) break;
  }
  return partial;
}

function isPartial(name: string): boolean {
  return couldBeGivenName(name) && (lacksSurname(name) || !isPersonalName(name));
}

/** In "Thomas, Ruth and Sam Pike", the first word may be Ruth's surname. */
function areRelatives(partial: Piece[]): boolean {
  const mayBeInverted = partial.length === 2 && isAlsoSurname(partial[0]?.name ?? '');
  return !mayBeInverted && partial.every(({ name }) => areGivenNames(name));
}

function inSingular(given: string, plural: string): string {
  const isWoman = /[ая]$/.test(given) && !/^(?:Илья|Никита|Фома|Данила)$/.test(given);
  return `${given} ${plural.slice(0, -1)}${isWoman ? 'а' : ''}`;
}
