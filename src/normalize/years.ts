import type { YearSpan } from '../model/values.js';
import { cleanText } from './text.js';

export function parseYears(written: string | undefined): YearSpan | undefined {
  const text = cleanText(written);
  if (text === undefined) return undefined;
  const years = (text.slice(0, 200).match(/\b\d{4}\b/g) ?? []).map(Number);
  if (years.length === 0) return { text, approximate: false };
  return { text, from: Math.min(...years), to: Math.max(...years), approximate: /\bca?\b|[?~]/.test(text) };
}
