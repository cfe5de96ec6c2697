const RARE = 'ƒ†‡ˆ‰˜¢¤¥¦¨¬¯µ¶¸¹÷\uFFFD';

/** Patterns that other code pages give when read as Windows-1252, and that western text seldom contains. */
const FOREIGN_SIGNS = [
  // Whole words of Cyrillic, Greek, Hebrew, Arabic or East Asian text.
  /[À-ÿ]{4,}|[à-ÿ][À-ÖØ-Þ]/,
  new RegExp(`[${RARE}][${RARE}À-ÿ]|[À-ÿ][${RARE}]|ƒ[@-~]ƒ`),
  // Central European, DOS and Macintosh letters, which land on signs and rare capitals.
  /[a-z][ŠŒŽŸ]|[A-Za-z][‚ƒ„†‡ˆ‰‹›˜¢£¤¥¦§¨¯±³¶¸¹¼¾¿][a-z]|[a-z]{2}”[a-z]{2}/,
];
/** Where no usual accented letter is seen, "š" and the like are more likely Macintosh's "ö" or DOS's. */
const SIGNS_WITHOUT_ACCENTS = /[šžŠŽŸ]|[A-Za-z]”[a-z]/;
/** Czech, Croatian, Hungarian and Romanian in Windows-1250 land on western letters, and show in few words. */
const FAINT_SIGNS = /[øè][áí]|[Pp]ø[ei]|[a-z]iæ(?![a-z])|[áé][a-z]{1,8}õ(?!e)|[a-z]{2}º[a-z]/g;

interface Signs {
  positions: number[];
  /** Whether the signs are too many to be typing mistakes in a western file. */
  isForeign: boolean;
}

/** `runs` is how many runs of bytes beyond ASCII the file has. */
export function findForeignSigns(text: string, runs: number): Signs {
  const patterns = /[à-ÿ]/.test(text) ? FOREIGN_SIGNS : [...FOREIGN_SIGNS, SIGNS_WITHOUT_ACCENTS];
  const find = (pattern: RegExp): number[] => Array.from(text.matchAll(pattern), ({ index }) => index);
  const plain = find(new RegExp(patterns.map(({ source }) => source).join('|'), 'g'));
  const faint = find(FAINT_SIGNS);
  return {
    positions: [...plain, ...faint].sort((a, b) => a - b),
    isForeign: plain.length * 10 > runs || faint.length * 100 > runs,
  };
}
