import type { Credit } from './credit.js';
import { isGivenName, isInverted, isLoneName, shareSurname, uninvert } from './name-shapes.js';
import { isNobody } from './nobody.js';
import { isComma, join, type Piece, readPieces } from './pieces.js';
import { ENGLISH_AND, FIRM, LEGAL_FORM } from './vocabulary.js';

const PARTNERS_AND = new RegExp(`^,? ?${ENGLISH_AND} $`);
const ONE_WORD_COMPANY = new RegExp(`^\\S+ ${LEGAL_FORM}$`, 'iu');

/** The names in a text that has no semicolons or line breaks left to go by. */
export function readList(list: string): Credit[] {
  const written = readPieces(list);
  const second = written[1];
  // "Unknown, Italian" and "Artist, unknown" are one statement.
  if (second && written.length === 2 && isComma(second) && isLoneName(second.name) && isNobody(list))
    return [];
  const pieces = written.filter(({ name }) => !isNobody(name));
  return shareRoles(asInvertedNames(pieces) ?? shareSurnames(joinFirms(pieces)));
}

/** "Lee, Ann", or "Lee, Ann and Roe, Tom": every name must be inverted, or none is. */
function asInvertedNames(pieces: Piece[]): Credit[] | undefined {
  const names: Credit[] = [];
  for (let index = 0; index < pieces.length; index += 2) {
    const [last, first] = [pieces[index], pieces[index + 1]];
    if (!last || !first || first.leading || last.trailing) return undefined;
    if (!isComma(first) || !isInverted(last.name, first.name)) return undefined;
    // "Lee, Ann, Roe, Tom" could as well be four partners, but "Lee, A., Roe, T." could not.
    if (index > 0 && isComma(last) && isLoneName(first.name)) return undefined;
    names.push({ ...join(last, first), name: uninvert(last.name, first.name) });
  }
  return names;
}

/** Puts together again the partners' surnames in "McKim, Mead and White". */
function joinFirms(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const [index, piece] of pieces.entries()) {
    const previous = joined.at(-1);
    let firm = piece;
    if (previous && endsFirm(previous, piece, pieces[index + 1])) {
      do {
        firm = join(joined.pop() ?? previous, firm);
      } while (isComma(firm) && isPartner(joined.at(-1)));
    }
    joined.push(firm);
  }
  return joined;
}

function endsFirm(previous: Piece, piece: Piece, next: Piece | undefined): boolean {
  if (piece.leading || previous.trailing) return false;
  if (PARTNERS_AND.test(piece.separator)) {
    if (isLoneName(piece.name) || ONE_WORD_COMPANY.test(piece.name)) return true;
    return isLoneName(previous.name) && FIRM.test(piece.name);
  }
  // A comma typed for a full stop: "Allen G, Newman".
  if (isComma(piece) && isPartner(piece) && / [A-Z]$/.test(previous.name)) return true;
  if (!isComma(piece) || !isPartner(previous)) return false;
  if (FIRM.test(piece.name)) return true;
  // A row of bare surnames ends where the next name is a whole one.
  return (
    isPartner(piece) &&
    !(next && (isPartner(next) || FIRM.test(next.name) || PARTNERS_AND.test(next.separator)))
  );
}

/** Firms named after their partners are an English habit: a row of Russian surnames is a row of people. */
function isPartner(piece: Piece | undefined): boolean {
  return piece !== undefined && isLoneName(piece.name) && /^[A-Z]/.test(piece.name);
}

function shareSurnames(pieces: Piece[]): Credit[] {
  const names = pieces.map((piece) => ({ ...piece }));
  for (const [index, piece] of names.entries()) {
    const next = names[index + 1];
    if (!next || !/[\p{L}&]/u.test(next.separator) || /with|med/.test(next.separator)) continue;
    const couple = isGivenName(piece.name) && !next.leading ? shareSurname(piece.name, next.name) : undefined;
    if (couple) [piece.name, next.name] = couple;
  }
  return names;
}

function shareRoles(credits: Credit[]): Credit[] {
  const last = credits.at(-1)?.trailing;
  let leading: Credit['leading'];
  return credits.map((credit) => {
    leading = credit.leading ?? (leading?.isPlural ? leading : undefined);
    return {
      name: credit.name,
      leading,
      trailing: credit.trailing ?? (last?.isPlural && !leading ? last : undefined),
    };
  });
}
