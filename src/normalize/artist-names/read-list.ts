import type { Credit } from './credit.js';
import { isInitials, isKnownGivenName } from './given-names.js';
import { asInvertedNames, uninvertSome } from './inverted-names.js';
import { isLoneName, isPersonalName, mayStartWithGivenName } from './name-shapes.js';
import { isNobody } from './nobody.js';
import { isComma, join, type Piece, readPieces } from './pieces.js';
import { shareSurnames } from './shared-surnames.js';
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
  const inverted = asInvertedNames(pieces);
  if (inverted) return shareRoles(inverted);
  const mixed = uninvertSome(pieces);
  return shareRoles(endsInStrayGivenName(mixed) ? [pieces.reduce(join)] : shareSurnames(joinFirms(mixed)));
}

/** A given name after the last comma belongs to some surname before it, as in "Perilli / Nino Rico, Francesco". */
function endsInStrayGivenName(pieces: Piece[]): boolean {
  const last = pieces.at(-1);
  return (
    last !== undefined &&
    isComma(last) &&
    (isKnownGivenName(last.name) || isInitials(last.name)) &&
    (pieces.length === 2 || pieces.slice(1).some((piece) => !isComma(piece)))
  );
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
    // "Joan McKay and Di Larsen", and "Judith Williams, and Maria".
    const isPerson =
      mayStartWithGivenName(piece.name) || (piece.separator.startsWith(',') && isKnownGivenName(piece.name));
    if (isPerson && isPersonalName(previous.name)) return false;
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
