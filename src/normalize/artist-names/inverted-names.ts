import { areGivenNames, isKnownGivenName } from './given-names.js';
import {
  couldBeGivenName,
  isCapitalsFirst,
  isInverted,
  isLoneName,
  isPersonalName,
  uninvert,
} from './name-shapes.js';
import { isComma, isSlash, join, type Piece } from './pieces.js';
import { FIRM } from './vocabulary.js';

/** "Lee, Ann", or "Lee, Ann and Roe, Tom". Undefined unless every name is inverted. */
export function asInvertedNames(pieces: Piece[]): Piece[] | undefined {
  const names: Piece[] = [];
  for (let index = 0; index < pieces.length; index += 2) {
    const [last, first] = [pieces[index], pieces[index + 1]];
    if (!last || !first || !isInvertedPair(last, first)) return undefined;
    // "Lee, Ann, Roe, Tom" could as well be four partners, but "Lee, A., Roe, T." could not.
    if (index > 0 && isComma(last) && isLoneName(first.name)) return undefined;
    names.push(uninverted(last, first));
  }
  return names;
}

/** Turns round the inverted names in a list that also has plain ones: "Adler, Ruth and Sam Pike". */
export function uninvertSome(pieces: Piece[]): Piece[] {
  const runs = commaRuns(pieces);
  const names: Piece[] = [];
  let surname: string | undefined;
  for (const [index, run] of runs.entries()) {
    const [last, first] = run;
    if (last && first && run.length === 2 && isSurelyInverted(last, first, runs[index + 1])) {
      names.push(uninverted(last, first));
      surname = last.name;
    } else if (
      last &&
      !first &&
      surname !== undefined &&
      areGivenNames(last.name) &&
      couldBeGivenName(last.name)
    ) {
      // "Kraitz, Ulla and Gustav".
      names.push({ ...last, name: uninvert(surname, last.name) });
    } else {
      names.push(
        ...(last && first && run.length === 2 && isPossiblyInverted(last, first, runs.length)
          ? [join(last, first)]
          : run),
      );
      surname = undefined;
    }
  }
  return names;
}

/** The pieces in groups that only commas divide. */
function commaRuns(pieces: Piece[]): Piece[][] {
  const runs: Piece[][] = [];
  for (const piece of pieces) {
    const run = runs.at(-1);
    if (run && isComma(piece)) run.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

function isInvertedPair(last: Piece, first: Piece): boolean {
  if (last.trailing || (first.leading && !isKnownGivenName(first.name))) return false;
  return isComma(first) && isInverted(last.name, first.name);
}

function isSurelyInverted(last: Piece, first: Piece, following: Piece[] | undefined): boolean {
  if (!isInvertedPair(last, first) || isPersonalName(last.name)) return false;
  const next = following?.[0];
  const isGiven = areGivenNames(first.name);
  // Slashes set a name off clearly: "Thib, Jeannie / Scott Torrance".
  if (next ? isSlash(next) : isSlash(last))
    return isGiven || (isLoneName(last.name) && couldBeGivenName(first.name));
  if (!isGiven || !next) return isGiven;
  if (isCapitalsFirst(last.name, first.name)) return true;
  // "Ann, Tom and Sam Pike" is a family, and "Boyd, Abel and Gugert" a firm.
  if (!isLoneName(last.name) || isKnownGivenName(last.name)) return false;
  if (FIRM.test(next.name)) return isSlash(last);
  return (
    !isLoneName(next.name) || isPersonalName(next.name) || areGivenNames(next.name) || following.length === 2
  );
}

/** A whole credit that is as likely one name as two. */
function isPossiblyInverted(last: Piece, first: Piece, runCount: number): boolean {
  if (runCount > 1 || last.trailing || first.leading || FIRM.test(last.name) || FIRM.test(first.name))
    return false;
  return isCapitalsFirst(last.name, first.name) || (isPersonalName(last.name) && isLoneName(first.name));
}

function uninverted(last: Piece, first: Piece): Piece {
  return {
    ...join(last, first),
    name: uninvert(last.name, first.name),
    leading: last.leading ?? first.leading,
  };
}
