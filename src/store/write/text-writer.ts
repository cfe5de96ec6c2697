import { digest } from '../../util/digest.js';
import { type Database, withoutNul } from '../database.js';
import { comparable, type IndexedValues } from '../fields.js';
import { kindOfKey } from '../keys.js';
import { reverse, TIER_PREFIXES, tokensOf, wordOf } from '../search/tokens.js';
import { foldForSearch } from '../search/words.js';

/** FTS5 starts a new segment for each statement, so postings are written many at a time. */
const POSTINGS_AT_ONCE = 2000;
/** A publish that writes this many entities' postings ends by merging FTS5's segments. */
const OPTIMIZED_FROM = 30_000;
const TOKENS_AT_ONCE = 120_000;

/** Writes what text filters and word search read. */
export class TextWriter {
  private written = 0;
  private removed: number[] = [];
  private added: [key: number, tokens: string][] = [];
  private readonly useChanges = new Map<string, number>();

  constructor(private readonly database: Database) {}

  remove(key: number): void {
    const old = this.database.get<{ words: string; fields: string }>(
      'DELETE FROM entity_words WHERE entity = ? RETURNING words, phrase_fields AS fields',
      key,
    );
    if (!old) return;
    this.database.run(
      'DELETE FROM phrases WHERE field IN (SELECT value FROM json_each(?)) AND entity = ?',
      old.fields,
      key,
    );
    this.countUses(tokensOf(old.words, kindOfKey(key)), -1);
    this.removed.push(key);
  }

  /** `words` is as `encodeWords` gives it. */
  set(key: number, words: string, phrases: IndexedValues['phrases'], { isNew }: { isNew: boolean }): void {
    const hash = digest(words + JSON.stringify(phrases));
    if (!isNew) {
      // Most works that are written again, because their artist has changed, keep their texts.
      if (this.database.get('SELECT 1 FROM entity_words WHERE entity = ? AND hash = ?', key, hash)) return;
      this.remove(key);
    }
    const fields = new Set<string>();
    let position = 0;
    for (const [field, texts] of phrases) {
      const isCompared = field === 'wikidataId' || field.startsWith('attribute:');
      for (const text of new Set(texts)) {
        if (text === undefined) continue;
        fields.add(field);
        const values = [foldForSearch(text), withoutNul(text), isCompared ? comparable(text) : null];
        this.database.run('INSERT INTO phrases VALUES (?, ?, ?, ?, ?, ?)', field, key, position++, ...values);
      }
    }
    this.database.run(
      'INSERT INTO entity_words VALUES (?, ?, ?, ?)',
      key,
      words,
      JSON.stringify([...fields]),
      hash,
    );

    const tokens = tokensOf(words, kindOfKey(key));
    this.countUses(tokens, 1);
    if (this.added.push([key, tokens.join(' ')]) >= POSTINGS_AT_ONCE) this.writePostings();
  }

  finish(): void {
    this.writePostings();
    this.writeVocabulary();
    // A look-up reads every segment, and a large publish leaves dozens.
    if (this.written >= OPTIMIZED_FROM)
      this.database.run("INSERT INTO postings (postings) VALUES ('optimize')");
  }

  private countUses(tokens: readonly string[], change: number): void {
    for (const token of tokens) this.useChanges.set(token, (this.useChanges.get(token) ?? 0) + change);
    if (this.useChanges.size >= TOKENS_AT_ONCE) this.writeVocabulary();
  }

  private writePostings(): void {
    this.database.run(
      'DELETE FROM postings WHERE rowid IN (SELECT value FROM json_each(?))',
      JSON.stringify(this.removed),
    );
    this.database.run(
      'INSERT INTO postings (rowid, tokens) SELECT value ->> 0, value ->> 1 FROM json_each(?)',
      JSON.stringify(this.added),
    );
    this.written += this.added.length;
    this.removed = [];
    this.added = [];
  }

  private writeVocabulary(): void {
    for (const token of [...this.useChanges.keys()].sort()) {
      const change = this.useChanges.get(token) ?? 0;
      if (change === 0) continue;
      // Typos are looked up by their endings too.
      const reversed = token.startsWith(TIER_PREFIXES.any)
        ? token.slice(0, 2) + reverse(wordOf(token))
        : null;
      this.database.run(
        'INSERT INTO vocabulary VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET uses = uses + excluded.uses',
        token,
        reversed,
        change,
      );
      if (change < 0) this.database.run('DELETE FROM vocabulary WHERE token = ? AND uses = 0', token);
    }
    this.useChanges.clear();
  }
}
