import type { Language, Terms, Words } from './language.js';
import { foldedList, LANGUAGES } from './languages.js';

export interface Entry<Kind> {
  /** Absent for a misleading word or phrase. */
  kind?: Kind;
  isName: boolean;
  /** False for a plural that a rule made, which may not be a word at all. */
  isListed: boolean;
  languages: Language[];
}

/** An entry, and the words of a text that it covers. */
export interface Match<Kind> extends Entry<Kind> {
  start: number;
  end: number;
}

/** Every folded word and phrase for a set of kinds, in all languages, with its regular plurals. */
export class Lexicon<Kind extends string> {
  private readonly entries = new Map<string, Entry<Kind>>();
  private readonly aloneWords = new Map<string, Kind>();
  /** For each word that starts a phrase, the number of words in its longest one. */
  private readonly phraseLengths = new Map<string, number>();

  /** `overruledIn` gives the words that mean nothing here, although they are among the terms. */
  constructor(
    kinds: readonly Kind[],
    termsOf: (language: Language) => Partial<Record<Kind, Terms>>,
    overruledIn: (language: Language) => Words | undefined = () => undefined,
  ) {
    for (const language of LANGUAGES)
      for (const term of foldedList(overruledIn(language)))
        this.add(term, { isName: false, isListed: true }, language);
    // Listed spellings go first, so that no plural made by a rule takes the place of one.
    for (const isListed of [true, false]) {
      for (const language of LANGUAGES) {
        const spellings = (words?: Words): string[] =>
          foldedList(words).flatMap((term) => (isListed ? term : pluralsOf(term, language)));
        for (const kind of kinds) {
          const { names, narrower, alone } = termsOf(language)[kind] ?? {};
          for (const term of spellings(names)) this.add(term, { kind, isName: true, isListed }, language);
          for (const term of spellings(narrower)) this.add(term, { kind, isName: false, isListed }, language);
          for (const term of spellings(alone))
            if (!this.aloneWords.has(term)) this.aloneWords.set(term, kind);
        }
        for (const term of spellings(language.misleading))
          this.add(term, { isName: false, isListed }, language);
      }
    }
  }

  get(term: string): Entry<Kind> | undefined {
    return this.entries.get(term);
  }

  /** The kind of which the word is a plain name. */
  named(word: string): Kind | undefined {
    const entry = this.entries.get(word);
    return entry?.isName ? entry.kind : undefined;
  }

  /** The kind that the words mean when they are a whole item of a list. */
  alone(words: readonly string[]): Kind | undefined {
    return this.aloneWords.get(words.join(' '));
  }

  /** The longest word or phrase that starts at `start`. */
  matchAt(words: readonly string[], start: number): Match<Kind> | undefined {
    const longest = this.phraseLengths.get(words[start] ?? '') ?? 1;
    for (let end = Math.min(words.length, start + longest); end > start; end--) {
      const entry = this.entries.get(words.slice(start, end).join(' '));
      if (entry) return { ...entry, start, end };
    }
    return undefined;
  }

  private add(term: string, entry: Omit<Entry<Kind>, 'languages'>, language: Language): void {
    const known = this.entries.get(term);
    if (!known) this.entries.set(term, { ...entry, languages: [language] });
    else if (known.kind === entry.kind) {
      known.isName ||= entry.isName;
      if (!known.languages.includes(language)) known.languages.push(language);
    }
    const [first = '', ...rest] = term.split(' ');
    if (rest.length > 0)
      this.phraseLengths.set(first, Math.max(rest.length + 1, this.phraseLengths.get(first) ?? 0));
  }
}

/** A phrase takes its plural at the end, or in Romance languages at the start or throughout: "peintures murales". */
function pluralsOf(term: string, { inflect, isHeadFinal }: Language): string[] {
  const words = term.split(' ');
  const inflectAt = (index: number): string[] =>
    inflect(words.at(index) ?? '').map((word) => words.with(index, word).join(' '));
  if (isHeadFinal || words.length === 1) return inflectAt(-1);
  return [...inflectAt(0), words.map((word) => inflect(word)[0] ?? word).join(' ')];
}
