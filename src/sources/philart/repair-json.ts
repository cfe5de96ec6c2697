export interface RepairedJson {
  value: unknown;
  /** The string values that were not written as valid JSON. */
  repaired: ReadonlySet<string>;
}

/**
 * philart writes some strings without escaping them. Only the insides of string values are repaired, and
 * never the structure, so a reply that was cut short throws a SyntaxError instead of passing as a shorter one.
 */
export function parseWithRepair(text: string): RepairedJson {
  try {
    return { value: JSON.parse(text), repaired: new Set() };
  } catch {
    return repair(text);
  }
}

export function holdsRepair(value: unknown, repaired: ReadonlySet<string>): boolean {
  if (repaired.size === 0) return false;
  // JSON can nest deeper than the call stack.
  const pending = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next === 'string' && repaired.has(next)) return true;
    if (typeof next === 'object' && next !== null)
      for (const member of Object.values(next)) pending.push(member);
  }
  return false;
}

function repair(text: string): RepairedJson {
  // philart puts no space after a key's colon and prose does, unless a proxy has reformatted the reply.
  const spacedColons = /^\s*\{\s*"\w+"\s*:\s/.test(text);
  const repaired = new Set<string>();
  const pieces: string[] = [];
  // All of philart's strings are keys or the values of keys.
  const valueStart = /"\s*:\s*"/g;
  let copied = 0;
  while (valueStart.test(text)) {
    const start = valueStart.lastIndex;
    const end = closingQuote(text, start, spacedColons);
    const written = text.slice(start, end);
    const escaped = escapeText(written);
    if (escaped !== written) {
      repaired.add(String(JSON.parse(`"${escaped}"`)));
      pieces.push(text.slice(copied, start), escaped);
      copied = end;
    }
    valueStart.lastIndex = end + 1;
  }
  return { value: JSON.parse(pieces.join('') + text.slice(copied)), repaired };
}

/** Punctuation, then either a key and the start of its value, or the end of the reply. */
const AFTER_VALUE = /([\s{}\],]*)(?:"\w+"\s*:(\s*)(?:["[{\d-]|true|false|null)|$)/y;

/** A quote closes a value only if what follows it reads as structure. */
function closingQuote(text: string, start: number, spacedColons: boolean): number {
  for (let quote = text.indexOf('"', start); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    AFTER_VALUE.lastIndex = quote + 1;
    const [found, punctuation = '', gap] = AFTER_VALUE.exec(text) ?? [];
    if (found === undefined) continue;
    if (gap === undefined) {
      if (!isEscaped(text, quote)) return quote;
    } else if (punctuation.includes(',')) {
      const readsAsProse = !spacedColons && gap.startsWith(' ') && /^,\s*$/.test(punctuation);
      if (!readsAsProse || /[[{]$/.test(found)) return quote;
    }
  }
  throw new SyntaxError('a string is never closed');
}

function isEscaped(text: string, index: number): boolean {
  let backslashes = 0;
  while (text[index - backslashes - 1] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** Keeps valid escapes, and escapes the other backslashes, quotes and control characters. */
function escapeText(written: string): string {
  return written.replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|["\\\p{Cc}]/gu, (found) =>
    found.length > 1 ? found : JSON.stringify(found).slice(1, -1),
  );
}
