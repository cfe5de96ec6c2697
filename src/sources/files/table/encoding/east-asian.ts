import iconv from 'iconv-lite';

// The patterns in this file are matched against bytes, held as Latin-1 text.

/** Accented letters that stand side by side in a western word ("ção", "ää", "«É"), and one such letter in UTF-8. */
const WESTERN_PAIR =
  /[a-z][ß-öø-ÿ][ß-öø-ÿ»]|[À-ÖØ-öø-ÿ][ß-öø-ÿ][a-z]|[A-Z][ß-öø-ÿ]{2}|[A-Z][À-ÖØ-Þ]{2}[A-Z]|[«¿¡][À-ÖØ-öø-ÿ][A-Za-z]|[A-Za-z]Ã[¡-¿]|Ã[¡-¿][A-Za-z]/;
/** Two CP932 characters, or one that western quotes and dashes do not explain. */
const NOT_PUNCTUATION =
  /^(?:(?:[\x81-\x98].){2}|[\x81-\x98][\x81-\x83\x86-\x90\x98\x9d\xa2-\xa8\xb5-\xba]|[\x86-\x89\x8d\x8f\x90\x98][\x80-\xfc])/s;
const SHIFT_JIS_RUN = /(?:[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\xa1-\xdf])+/g;

/**
 * The position of text in GBK, CP949 or CP932, if the whole file fits one of them. A single western accent
 * breaks their pairs of bytes, so this finds even one short cell.
 */
export function findEastAsianText(bytes: Buffer): number | undefined {
  const raw = bytes.toString('latin1');
  return (
    findHighPairs(raw) ?? (iconv.decode(bytes, 'cp932').includes('\uFFFD') ? undefined : findShiftJis(raw))
  );
}

/** The everyday characters of GBK and CP949 have both bytes above A0. */
function findHighPairs(raw: string): number | undefined {
  let found: number | undefined;
  for (const { 0: run, index } of raw.matchAll(/[\x80-\xff]+/g)) {
    if (run.length % 2 === 1 || /[\x80-\xa0]/.test(run)) return undefined;
    if (run.length > 2 || !WESTERN_PAIR.test(raw.slice(Math.max(0, index - 1), index + 3))) found ??= index;
  }
  return found;
}

/** CP932's second byte may be ASCII, so western text can fit it, but then as single characters inside words. */
function findShiftJis(raw: string): number | undefined {
  for (const { 0: run, index } of raw.matchAll(SHIFT_JIS_RUN)) {
    const isInWord = /[A-Za-z]/.test(raw.charAt(index - 1) + raw.charAt(index + run.length));
    const hasEverydayLead = /^[\x81-\x98]./s.test(run);
    // As in the Dutch "’t" and "’s".
    const isElision = /^[\x91\x92][nst]$/.test(run);
    const isJapanese = isInWord ? NOT_PUNCTUATION.test(run) : hasEverydayLead && !isElision;
    if (isJapanese || /^[\xa6-\xdf]{3,}$/.test(run)) return index;
  }
  return undefined;
}

const ONE_SCRIPT =
  /^(?:[\xa0-\u017f\u01a0-\u01b0]+|[\u0386-\u03ce«»]+|[\u0400-\u045f«»]+|\p{sc=Armenian}+|\p{sc=Hebrew}+|\p{scx=Arabic}+)$/u;

const LONE_ODDITY = /[\u0100-\u02af\u02ee-\u0385\u03d0-\u03ff\u0460-\u052f\u0700-\u07ff]/u;

/** A few words of GBK or CP949 can be valid UTF-8, which then reads as a jumble of alphabets. */
export function isUtf8ByChance(text: string): boolean {
  if (/[\u0800-\uffff]/.test(text)) return false;
  const runs = text.match(/[\x80-\u07ff]+/g) ?? [];
  const hasOnlyHighPairs = runs.every((run) => Buffer.from(run).every((byte) => byte > 0xa0));
  if (!hasOnlyHighPairs) return false;
  if (runs.some((run) => run.length > 1 && !ONE_SCRIPT.test(run))) return true;
  // Real accented letters stand in words with plain ones.
  return !/[A-Za-z][\x80-\u07ff]|[\x80-\u07ff][A-Za-z]/.test(text) && LONE_ODDITY.test(text);
}
