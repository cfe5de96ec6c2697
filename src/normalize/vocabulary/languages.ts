import { fold } from '../fold.js';
import type { Language, Words } from './language.js';
import { danish } from './languages/danish.js';
import { dutch } from './languages/dutch.js';
import { english } from './languages/english.js';
import { finnish } from './languages/finnish.js';
import { french } from './languages/french.js';
import { german } from './languages/german.js';
import { italian } from './languages/italian.js';
import { norwegian } from './languages/norwegian.js';
import { portuguese } from './languages/portuguese.js';
import { spanish } from './languages/spanish.js';
import { swedish } from './languages/swedish.js';

/** A text's language is seldom known, so all are read at once, and a word that several share is listed in one or more. */
export const LANGUAGES: readonly Language[] = [
  english,
  swedish,
  german,
  french,
  dutch,
  spanish,
  italian,
  portuguese,
  danish,
  norwegian,
  finnish,
];

export function foldedList(words: Words = ''): string[] {
  return words.split(',').map(fold).filter(Boolean);
}

/** One list's words, from every language. */
export function inAnyLanguage(listOf: (language: Language) => Words | undefined): ReadonlySet<string> {
  return new Set(LANGUAGES.flatMap((language) => foldedList(listOf(language))));
}
