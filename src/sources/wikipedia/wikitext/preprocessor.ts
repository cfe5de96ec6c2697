import { tagReader } from './tags.js';

/** Positions count in `Preprocessed.text`. */
export interface Span {
  start: number;
  end: number;
}

interface PartStart {
  start: number;
  /** The "=" that ends a parameter's name. */
  equals?: number;
}

export interface Call extends Span {
  /** The template's name, then its parameters. */
  parts: (PartStart & Span)[];
}

interface Preprocessed {
  /** The wikitext without comments and <includeonly>, which is what a template gets to see. */
  text: string;
  calls: Call[];
  tags: (Span & { name: string; content: string })[];
}

interface Bracket {
  kind: '{' | '[' | '-{' | 'heading';
  start: number;
  count: number;
  parts: PartStart[];
  followsDash?: boolean;
}

/** Pairs brackets in one pass by the rules of MediaWiki's preprocessor, for a page viewed directly. */
export function preprocess(wikitext: string): Preprocessed {
  return new Scanner(wikitext).scan();
}

class Scanner {
  private readonly open: Bracket[] = [];
  private readonly result: Preprocessed = { text: '', calls: [], tags: [] };
  private readonly readTag: ReturnType<typeof tagReader>;
  private at = 0;
  private copiedUpTo = 0;

  constructor(private readonly source: string) {
    this.readTag = tagReader(source);
  }

  scan(): Preprocessed {
    const syntax = /[[\]{}<\n|=]|-\{/g;
    this.startLine();
    for (;;) {
      syntax.lastIndex = this.at;
      const match = syntax.exec(this.source);
      if (!match) break;
      this.at = match.index;
      this.step(match[0], this.open.at(-1));
    }
    this.result.text += this.source.slice(this.copiedUpTo);
    return this.result;
  }

  private get position(): number {
    return this.result.text.length + this.at - this.copiedUpTo;
  }

  private step(token: string, top: Bracket | undefined): void {
    if (token === '<') this.readAngle();
    else if (token === '{' || token === '[' || token === '-{') this.openBracket(token);
    else if ((token === '}' && top?.kind === '{') || (token === ']' && top?.kind === '[')) {
      this.closeBracket(top, token);
    } else if (top?.kind === '-{' && this.source.startsWith('}-', this.at)) {
      this.open.pop();
      this.at += 2;
    } else if (token === '\n' && top?.kind === 'heading') this.open.pop();
    else {
      const part = this.partAwaitingEquals();
      if (token === '=' && part) part.equals = this.position;
      this.at += 1;
      if (token === '|' && top?.kind.endsWith('{')) top.parts.push({ start: this.position });
      if (token === '\n') this.startLine();
    }
  }

  private partAwaitingEquals(): PartStart | undefined {
    const parts = this.open.at(-1)?.parts ?? [];
    const last = parts.at(-1);
    return parts.length > 1 && last?.equals === undefined ? last : undefined;
  }

  /** A line that starts with "=" is a heading, and hides its pipes and closing braces. */
  private startLine(): void {
    const count = this.runOf('=', this.at, 6);
    if (count === 0 || (count === 1 && this.partAwaitingEquals())) return;
    this.open.push({ kind: 'heading', start: this.position, count, parts: [] });
    this.at += count;
  }

  private openBracket(token: '{' | '[' | '-{'): void {
    const followsDash = token === '-{';
    if (followsDash) this.at += 1;
    const kind = token === '[' ? '[' : '{';
    const start = this.position;
    const count = this.runOf(kind, this.at, Infinity);
    this.at += count;
    this.keepOpen({ kind, start, count, followsDash, parts: [{ start: this.position }] });
  }

  private keepOpen(bracket: Bracket): void {
    if (bracket.count >= 2) this.open.push(bracket);
    else if (bracket.count === 1 && bracket.followsDash) this.open.push({ ...bracket, kind: '-{' });
  }

  private closeBracket(bracket: Bracket, closer: '}' | ']'): void {
    const count = this.runOf(closer, this.at, Math.min(bracket.count, closer === '}' ? 3 : 2));
    const contentEnd = this.position;
    this.at += count;
    if (count < 2) return;

    this.open.pop();
    const start = bracket.start + bracket.count - count;
    if (closer === '}' && count === 2) {
      const parts = bracket.parts.map((part, index) => {
        const next = bracket.parts[index + 1];
        return { ...part, end: next ? next.start - 1 : contentEnd };
      });
      this.result.calls.push({ start, end: this.position, parts });
    }
    this.keepOpen({ ...bracket, count: bracket.count - count, parts: [{ start }] });
  }

  private readAngle(): void {
    if (this.source.startsWith('<!--', this.at)) {
      this.cutComments();
      return;
    }
    const tag = this.readTag(this.at);
    const start = this.position;
    if (tag?.kind === 'hidden') this.cut(this.at, tag.end);
    else this.at = tag?.end ?? this.at + 1;
    if (tag?.kind === 'extension') this.result.tags.push({ ...tag, start, end: this.position });
  }

  /** Comments that have a line to themselves take the line with them. */
  private cutComments(): void {
    let from = this.at;
    while (from > this.copiedUpTo && isBlank(this.source[from - 1])) from -= 1;
    if (this.source[from - 1] === '\n') {
      let to = this.at;
      while (this.source.startsWith('<!--', to)) {
        to = this.commentEnd(to);
        while (isBlank(this.source[to])) to += 1;
      }
      if (this.source[to] === '\n') {
        this.cut(from, to + 1);
        this.startLine();
        return;
      }
    }
    this.cut(this.at, this.commentEnd(this.at));
  }

  private commentEnd(start: number): number {
    const closing = this.source.indexOf('-->', start + 4);
    return closing < 0 ? this.source.length : closing + 3;
  }

  private cut(from: number, to: number): void {
    this.result.text += this.source.slice(this.copiedUpTo, from);
    this.at = this.copiedUpTo = to;
  }

  private runOf(character: string, start: number, limit: number): number {
    let count = 0;
    while (count < limit && this.source[start + count] === character) count += 1;
    return count;
  }
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}
