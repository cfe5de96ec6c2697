import { cleanText } from '../text.js';
import { readBareRole, readRole, type Role } from './roles.js';
import { PART_OF_WORK } from './vocabulary.js';

/** A name, and what the words around it say. */
export interface Credit {
  name: string;
  /** A role written after the name. */
  trailing?: Role | undefined;
  /** A role written before the name, which also applies to the names that follow. */
  leading?: Role | undefined;
}

export const BRACKET = /\([^()]*(?:\)|$)|\[[^[\]]*\]/g;

const LIFE_DATES =
  /(?:[ ,-]+|^)(?:(?:[Bb]orn|[Ff]ödd) [^\d,]*|[bdf]\. ?)\d{4}$|[ ,]+\d{4} ?[-–] ?(?:\d{4})?$|, ?\d{4}$/;
const DOUBT_OR_DATES = /\d{4}|^(?:\?|möjligen|troligen|possibly|probably)$/i;
const MADE_BY = /^(?:[Bb]y|door|par|por) (?=\p{Lu}\S* \S)/u;
// What is left of the wiki link [[Ann Lee (sculptor)|Ann Lee]]: the article's title, and then the label.
const TITLE_AND_LABEL = /^([^()]+?)( ?\([^()]*\)) ?(?:\| ?)?\1(?= ?\(|$)/i;

/** Takes a role, dates and marks of doubt off a name. Any other bracket stays, unless `isNote` says otherwise. */
export function readBrackets(text: string, isNote: (inside: string) => boolean = () => false): Credit {
  let trailing: Role | undefined;
  const rest = text.replace(TITLE_AND_LABEL, '$1$2').replace(BRACKET, (bracket) => {
    const inside = bracket.replace(/^[([]|[)\]]$/g, '').trim();
    const role = readRole(inside.split(' - ').at(-1) ?? '');
    trailing ??= role;
    return role || DOUBT_OR_DATES.test(inside) || isNote(inside) ? ' ' : bracket;
  });
  return { name: withoutLifeDates(cleanText(rest) ?? ''), trailing };
}

export function withoutLifeDates(text: string): string {
  return text.replace(LIFE_DATES, '');
}

/** Reads one entry of a list, as in "Sculptor Ann Lee", "Ann Lee (pedestal)" or "base by Ann Lee". */
export function readCredit(text: string): Credit {
  const credit = readBrackets(text, isNote);
  const name = credit.name.replace(
    / (?:et al\.?|m\.? ?fl\.?|med flera|e\.a\.|ym\.|y otros|e outros|e altri|и др\.?|see memo)$|(?<=\p{Ll}{7})\.$/u,
    '',
  );
  return readTrailingRole(readLeadingRole({ ...credit, name }));
}

/** Another name for the artist starts with a capital or with "aka", and is no list of members. */
function isNote(inside: string): boolean {
  return !/^(?:["«“]?\p{Lu}|a\.?k\.?a)[^;]*$/u.test(inside) || PART_OF_WORK.test(inside);
}

function readLeadingRole(credit: Credit): Credit {
  for (const { index, 0: gap } of [...credit.name.matchAll(/ ?(?:--|:) ?| [-–—] | /g)]
    .slice(0, 3)
    .reverse()) {
    const [label, name] = [credit.name.slice(0, index), credit.name.slice(index + gap.length)];
    // A word in lower case may describe the role: "питерский художник".
    const leading =
      (gap.includes(':') ? readRole(label) : readBareRole(label)) ??
      readBareRole(label.replace(/^\p{Ll}+ /u, ''));
    if (leading && /^[\p{Lu}]/u.test(name)) return { ...credit, name, leading };
  }
  const [, label = '', name] =
    /^(\p{L}+(?: \p{Ll}+)*)(?::| by| av| door| par| por) (\p{Lu}.*)$/u.exec(credit.name) ?? [];
  const isLabel = /^\p{Ll}|^Made$|ed$| /u.test(label) || PART_OF_WORK.test(label);
  return name && isLabel ? { ...credit, name } : { ...credit, name: credit.name.replace(MADE_BY, '') };
}

/** In lower case only: "Ken Smith Landscape Architects" is a firm's name. */
function readTrailingRole(credit: Credit): Credit {
  const [, name, word = ''] = /^(.+?)(?:[.-] |(?= attributed) )(\p{Ll}+\.?)$/u.exec(credit.name) ?? [];
  const trailing = readRole(word);
  return name && trailing ? { ...credit, name, trailing } : credit;
}
