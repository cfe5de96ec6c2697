import type { BoundingBox } from '../../model/values.js';
import type { Target } from './ids.js';
import { WORK_TAGS } from './lifecycle.js';

export const MOST_WORKS = 2000;
/** Under the default `timeout` of a source, so that Overpass gives up first and frees its slot. */
const TIMEOUT_SECONDS = 25;
const MOST_WORDS = 3;

export function worksIn({ south, west, north, east }: BoundingBox): string {
  const box = [south, west, north, east].map((degrees) => degrees.toFixed(7)).join();
  return union(WORK_TAGS.map(([key, value]) => `nwr["${key}"="${value}"](${box});`));
}

export function elementsFor(targets: readonly Target[]): string {
  return union(targets.map(statementFor));
}

function statementFor(target: Target): string {
  if ('type' in target) return `${target.type}(${target.number});`;
  if ('item' in target) return `nwr["artist:wikidata"~"${target.item}([^0-9]|$)"];`;
  // Word by word, since the tag may write "Ann Lee" as "Lee, Ann".
  const longest = target.words.toSorted((a, b) => b.length - a.length).slice(0, MOST_WORDS);
  return `nwr${longest.map((word) => `["artist_name"~"${word}"]`).join('')};`;
}

/** Asks for one more than the cap, to learn whether there are more. */
function union(statements: string[]): string {
  return `[out:json][timeout:${TIMEOUT_SECONDS}];(${statements.join('')});out tags center ${MOST_WORKS + 1};`;
}
