import { withinEdits } from '../../../normalize/edit-distance.js';
import { fold, foldedWords } from '../../../normalize/fold.js';
import { richTextFromHtml } from '../../../normalize/html.js';
import { anchorsIn, type Anchor } from './anchors.js';
import type { Cells } from './cells.js';

// Folded words. The first set is never a subtitle; the second may be one outside an article's name.
const FORMS = new Set('sculpture sculptures statue statues skulptur staty plastik unknown'.split(' '));
const ARTICLE_FORMS = new Set(
  `artwork art work public mural bust relief fountain monument memorial installation painting mosaic series
  konstverk fontan byst denkmal brunnen kunstwerk bauwerk`.split(/\s+/),
);
const FILLERS = new Set('by and av och von und in i'.split(' '));
const MOST_WORDS = 50;

interface Context {
  makers: string[];
  places: string[];
}

export function readTitle(cells: Cells, context: Context): { title: string | undefined; anchors: Anchor[] } {
  const html = cells.html('title') ?? afterStrayPipe(cells);
  const anchors = anchorsIn(html);
  const lines = (richTextFromHtml(html)?.plain.split('\n') ?? []).filter(Boolean).map((line, index) => {
    const title = withoutQualifier(line, index === 0 ? anchors[0] : undefined, context);
    if (index === 0) return title;
    return title.startsWith('(') ? ` ${title}` : ` – ${title}`;
  });
  return { title: lines.join('') || undefined, anchors };
}

/** "subject = |Name" leaves the parameter empty, and makes the name the first unnamed one. */
function afterStrayPipe(cells: Cells): string | undefined {
  const names = 'raw' in cells.row ? [...cells.row.raw.keys()] : [];
  const emptied = names[names.indexOf('1') - 1];
  if (emptied === undefined || !cells.mapping.fields.title?.includes(emptied)) return undefined;
  if (cells.parameter('1') === '') return undefined;
  cells.warnings.push(`A stray "|" leaves "${emptied}" empty. The title is the first line after it.`);
  return cells.toHtml(cells.parameter('1')).split(/<br\b/i)[0];
}

/** A closing bracket is a qualifier if it says only who made the work, what it is or where it stands. */
function withoutQualifier(line: string, anchor: Anchor | undefined, { makers, places }: Context): string {
  const opening = line.lastIndexOf(' (');
  if (opening <= 0 || !line.endsWith(')')) return line;
  const words = foldedWords(line.slice(opening)).filter((word) => !FILLERS.has(word));
  const isArticleName = anchor?.article !== undefined && fold(anchor.article) === fold(line);
  const names = foldedWords(makers.join(' ')).slice(0, MOST_WORDS);
  const placeWords = new Set(foldedWords(places.join(' ')));

  const qualifies = (word: string): boolean =>
    FORMS.has(word) ||
    names.includes(word) ||
    (isArticleName &&
      (ARTICLE_FORMS.has(word) ||
        placeWords.has(word) ||
        /^\d{4}$/.test(word) ||
        (word.length > 4 && names.some((name) => withinEdits(name, word, 1)))));
  const isQualifier = words.length > 0 && words.length <= MOST_WORDS && words.every(qualifies);
  return isQualifier ? line.slice(0, opening).replace(/,$/, '') : line;
}
