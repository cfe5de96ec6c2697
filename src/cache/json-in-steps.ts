import type { Steps } from '../model/steps.js';

const ITEMS_PER_PIECE = 256;

/** The text that JSON.stringify gives, with pauses inside long lists. */
export function* stringifyInSteps(value: unknown): Steps<string> {
  if (Array.isArray(value)) {
    let text = '';
    for (let start = 0; start < value.length; start += ITEMS_PER_PIECE) {
      if (start > 0) yield;
      text +=
        (start > 0 ? ',' : '') + JSON.stringify(value.slice(start, start + ITEMS_PER_PIECE)).slice(1, -1);
    }
    return `[${text}]`;
  }
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return JSON.stringify(value);
  let text = '';
  for (const [key, field] of Object.entries(value)) {
    if (field !== undefined) text += `${text && ','}${JSON.stringify(key)}:${yield* stringifyInSteps(field)}`;
  }
  return `{${text}}`;
}
