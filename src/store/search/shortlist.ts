import { COST } from '../budget.js';
import type { QueryContext } from '../conditions.js';
import { type Keys, sortedKeys } from '../keys.js';
import { type Alternative, expressionOf } from './alternatives.js';
import { readPostings } from './postings.js';
import { bandTag, HIGHEST_BAND } from './tags.js';
import type { TextQuery } from './text-query.js';
import { type Tier, tokenOf } from './tokens.js';
import { tokensStarting, usesOf } from './vocabulary.js';

const KEPT_PER_TIER = { word: 100, phrase: 600 };
/** More are read than kept, as a band does not say which of its works are the most prominent. */
const READ_PER_BAND = 1000;
/** How many of the words that begin with a prefix are tried. */
const COMPLETIONS = { wholeName: 20, name: 20, any: 1 };
const NARROWEST_FIRST = ['wholeName', 'name', 'any'] as const;

/** A few candidates that are likely to rank highest: those with the rarest word in their name, and the most prominent. */
export function shortlist(query: TextQuery): Keys {
  const { context, terms, required } = query;
  const alternatives = required[0]?.alternatives ?? [];
  const most = KEPT_PER_TIER[terms.length > 1 ? 'phrase' : 'word'];
  const bands = Array.from({ length: HIGHEST_BAND + 1 }, (_, index) => HIGHEST_BAND - index).filter(
    (band) => band === 0 || (context.kind === 'art' && usesOf(bandTag(band), context) > 0),
  );

  const fromTier = (tier: Tier): number[] => {
    const kept = new Set<number>();
    // A whole word ranks above a longer one, however prominent that is.
    for (const expressionsIn of [wholeWords, completions]) {
      for (const band of bands) {
        if (kept.size >= most) break;
        const expressions = alternatives.flatMap((one) => expressionsIn(one, tier, band, context));
        if (expressions.length === 0) continue;
        const inBand =
          tier === 'any' && band > 0 ? ` AND "${tokenOf(tier, context.kind, bandTag(band))}"` : '';
        context.budget.spend(READ_PER_BAND, COST.posting);
        const keys = readPostings(`(${expressions.join(' OR ')})${inBand}`, READ_PER_BAND, context);
        for (const key of keys.sort((a, b) => query.prominenceOf(b) - query.prominenceOf(a)))
          if (kept.size < most) kept.add(key);
      }
    }
    return [...kept];
  };
  return sortedKeys(NARROWEST_FIRST.flatMap(fromTier));
}

function wholeWords(
  { words, weight }: Alternative,
  tier: Tier,
  band: number,
  context: QueryContext,
): string[] {
  const isTag = weight !== undefined;
  return isTag && tier !== 'any' ? [] : [expressionOf({ words, isPrefix: false }, context, tier, band)];
}

/** Spelt out, since FTS5 would read the postings of every word with the prefix. */
function completions(
  { words, isPrefix }: Alternative,
  tier: Tier,
  band: number,
  context: QueryContext,
): string[] {
  if (!isPrefix || words.length > 1) return [];
  const start = tokenOf(tier, context.kind, words.join(''), band);
  return tokensStarting(start, COMPLETIONS[tier], context).map((token) => `"${token}"`);
}
