import { BRACKET, type Credit, readCredit, withoutLifeDates } from './credit.js';
import { isLoneName } from './name-shapes.js';
import { readBareRole } from './roles.js';
import { splitList } from './separators.js';
import { CREDENTIAL, FIRM, FIRM_TAIL, PART_OF_WORK, PARTICLE, PLACE, REMARK, SUFFIX } from './vocabulary.js';

/** The text between two separators: a whole name or a part of one. */
export interface Piece extends Credit {
  /** The separator before it, as written; empty for the first. */
  separator: string;
}

const CREDENTIALS = new RegExp(`, ?${CREDENTIAL}(?=,|$| \\()`, 'gu');
const ONLY_SUFFIX = new RegExp(`^${SUFFIX}$`, 'u');
const STARTS_AS_FIRM_TAIL = new RegExp(`^${FIRM_TAIL}(?:$| (?=.*${FIRM.source}))`, 'iu');
const STARTS_WITH_PARTICLE = new RegExp(`^${PARTICLE} `, 'u');

/** Cuts a list at commas, slashes and conjunctions, and gives back to each name what only qualifies it. */
export function readPieces(list: string): Piece[] {
  const pieces: Piece[] = [];
  for (const { text, separator } of splitList(withoutLifeDates(list).replace(CREDENTIALS, ''))) {
    const piece = { ...readCredit(text), separator };
    const previous = pieces.at(-1);
    const role = readBareRole(piece.name);
    if (!previous) {
      if (isRemark(text)) return [];
      if (piece.name !== '') pieces.push({ ...piece, separator: '' });
    } else if (role && (isComma(piece) || previous.trailing)) {
      previous.trailing = previous.trailing
        ? { ...role, role: `${previous.trailing.role} and ${role.role}` }
        : role;
    } else if (continues(piece, previous)) {
      pieces.splice(-1, 1, join(previous, piece));
    } else if (isComma(piece) && FIRM.test(previous.name) && /^(?:\p{Lu}\. ?)+$/u.test(piece.name)) {
      previous.name = `${piece.name} ${previous.name}`;
    } else if (!isAside(piece, previous)) {
      pieces.push(piece);
    }
  }
  return pieces;
}

export function isComma({ separator }: Piece): boolean {
  return separator.trim() === ',';
}

export function isSlash({ separator }: Piece): boolean {
  return separator.trim() === '/';
}

/** Undoes the cut between two pieces. */
export function join(first: Piece, second: Piece): Piece {
  return {
    ...first,
    name: first.name + second.separator + second.name,
    trailing: second.trailing ?? first.trailing,
  };
}

function continues({ name, separator }: Piece, previous: Piece): boolean {
  if (ONLY_SUFFIX.test(name) || STARTS_AS_FIRM_TAIL.test(name)) return true;
  // A slash without spaces parts only two whole names: not "Architects/Planners" or "n/a".
  return separator === '/' && (isLoneName(name) || isLoneName(previous.name) || FIRM.test(name));
}

function isRemark(text: string): boolean {
  return REMARK.test(text.replace(BRACKET, ''));
}

/** A place, a year, a part of the work or a few words of prose that follow a name. */
function isAside(piece: Piece, previous: Piece): boolean {
  const { name } = piece;
  if (!/\p{L}/u.test(name) || isRemark(name)) return true;
  // A gallery or an address after "c/o" only takes the artist's post.
  if (/c\/o/i.test(piece.separator) && (FIRM.test(name) || /\d/.test(name))) return true;
  // After a lone surname, "Paris" or "Base" would be a given name.
  if (isComma(piece) && isLoneName(previous.name)) return false;
  if (isComma(piece) && PLACE.test(name)) return true;
  if (!/^\p{Ll}+(?: |$)/u.test(name) || STARTS_WITH_PARTICLE.test(name) || FIRM.test(name)) return false;
  return PART_OF_WORK.test(name) || (name.includes(' ') && /\p{Lu}/u.test(previous.name));
}
