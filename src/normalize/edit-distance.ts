/** Whether at most `limit` insertions, deletions, replacements or swaps of neighbours turn one word into the other. */
export function withinEdits(first: string, second: string, limit: number): boolean {
  if (Math.abs(first.length - second.length) > limit) return false;
  let shared = 0;
  while (shared < first.length && first[shared] === second[shared]) shared++;
  if (shared === first.length || shared === second.length) return true;
  if (limit === 0) return false;

  const after = (skipFirst: number, skipSecond: number): boolean =>
    withinEdits(first.slice(shared + skipFirst), second.slice(shared + skipSecond), limit - 1);
  const swapped = first[shared] === second[shared + 1] && first[shared + 1] === second[shared];
  return after(1, 1) || after(1, 0) || after(0, 1) || (swapped && after(2, 2));
}
