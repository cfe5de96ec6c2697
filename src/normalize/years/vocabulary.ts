import { anyOf, WORD_END, wordPattern } from '../words.js';

// English, Swedish, German, French and Russian, matched against lower-case text.
const { raw } = String;

export const BEFORE_CHRIST =
  anyOf(
    raw`b\.?_?c\.?(?:e\.?)? f\.?_?kr\.? f\.?v\.?t\.? v\.?_?chr\.? av(?:ant|\.)?_?j\.?-?c\.? до_н\.?_?э\.?`,
  ) + WORD_END;
export const AFTER_CHRIST =
  anyOf(raw`a\.?d\.? c\.?e\.? e\.?_?kr\.? n\.?_?chr\.? apr?(?:ès|\.)?_?j\.?-?c\.? н\.?_?э\.?`) + WORD_END;

export const CENTURY =
  anyOf(
    raw`centur(?:y|ies) cent\.? c\.?(?!_?\d) århundradet? jahrhunderts? jh\.? jhdt?\.? siècles? s\. век(?:а|е|ов)? вв?\.?`,
  ) + WORD_END;
export const ORDINAL_ENDING = anyOf(raw`st nd rd th \. :?e :a ème er -?й -го`);
export const ORDINAL_WORDS =
  `first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
  thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twenty-first`.split(
    /\s+/,
  );

/** After a round hundred these mean a century, as in "1800s" and "1800-talet". */
export const DECADE_OR_CENTURY = anyOf(`['’]?s -?_?tal(?:ets?|en)?`);
export const DECADE = anyOf('er -?[ех] -ые -ых');

export const RANGE = anyOf(raw`[-–/] \.\.\.? to till bis à по`);
export const OR = anyOf('or eller oder ou или');

/** The whole text between the two ends of a range or list, where one word such as "early" may stand. */
export const JOINS = new RegExp(raw`^ ?(?:${RANGE}|${OR}|&|and|och|und|et|и) ?(?:\p{L}+\.? ?)?$`, 'u');

export const DOUBT = wordPattern(raw`
  ca? cca circa cirka approx\p{L}* about around between estimated probabl[ey] possibl[ey] perhaps presum\p{L}+ guess
  omkring omkr runt mellan trolig\p{L}* möjlig\p{L}* um etwa gegen zwischen wohl vermutlich
  vers env environ entre ок около примерно между предположительно`);

export const UNTIL = wordPattern('before pre- pre until före innan senast vor avant до не_позднее');
export const SINCE = wordPattern('after post since efter tidigast nach après после не_ранее');
export const OR_EARLIER = wordPattern('or_earlier or_before eller_tidigare oder_früher ou_avant или_ранее');
export const OR_LATER = wordPattern('or_later or_after eller_senare oder_später ou_après или_позже');

const FIRST = raw`(?:first|1st|första|erste[ns]?|1\.|première|перв\p{L}+|1-я)`;
const SECOND = raw`(?:second|2nd|andra|zweite[ns]?|2\.|seconde|deuxième|втор\p{L}+|2-я)`;
const THIRD = raw`(?:third|3rd|tredje|dritte[ns]?|3\.|troisième|трет\p{L}+|3-я)`;
const LAST = raw`(?:last|fourth|4th|sista|letzte[ns]?|4\.|dernier|последн\p{L}+|4-я)`;
const HALF = raw`(?:half|hälft(?:en)?|hälfte|moitié|половин\p{L})`;
const QUARTER = raw`(?:quarter|fjärdedel(?:en)?|viertel|quart|четверт\p{L})`;

/** Parts of a decade or century, in hundredths of it. */
export const PARTS = [
  { words: wordPattern(`${FIRST}_${HALF}`), start: 0, end: 50 },
  { words: wordPattern(`${SECOND}_${HALF}`), start: 50, end: 100 },
  { words: wordPattern(`${FIRST}_${QUARTER}`), start: 0, end: 25 },
  { words: wordPattern(`${SECOND}_${QUARTER}`), start: 25, end: 50 },
  { words: wordPattern(`${THIRD}_${QUARTER}`), start: 50, end: 75 },
  { words: wordPattern(`${LAST}_${QUARTER}`), start: 75, end: 100 },
  {
    words: wordPattern('early beginning tidigt? början anfang frühe[ns]? début начал[оеа]'),
    start: 0,
    end: 33,
  },
  { words: wordPattern('mid middle mitt(?:en)? mitte milieu середин[аеы]'), start: 33, end: 66 },
  { words: wordPattern('late end sent slut(?:et)? ende späte[ns]? fin конец конц[ае]'), start: 66, end: 100 },
];

/** The events that a year may date, from the best evidence of when the work was made to no evidence at all. */
export const EVENTS = {
  original: wordPattern(raw`orig original\p{L}* ursprunglig\p{L}* оригинал`),
  made: wordPattern(raw`
    made created designed built modell?ed carved painted completed skapa\p{L}+ utför[dt] tillkom\p{L}*
    geschaffen entworfen créée? réalisée? создан\p{L}*`),
  cast: wordPattern(
    raw`casts? casting fabricated enlarged gjut\p{L}+ gegossen guss fonte fondue? отли[тв]\p{L}*`,
  ),
  placed: wordPattern(raw`
    installed installation unveiled dedicated dedication erected opened donated acquired purchased plaque
    invig\p{L}+ avtäck\p{L}+ rest uppsatt placerad inköpt skänkt aufgestellt enthüllt eingeweiht errichtet
    inaugurée? installée? установлен\p{L}* открыт\p{L}*`),
  copied: wordPattern(raw`
    re-?cast remade rebuilt reconst\p{L}* replicas? copy replace\p{L}* kopia replik kopie nachguss copie réplique
    копия воссоздан\p{L}*`),
  later: wordPattern(raw`
    (?:re)?moved relocat\p{L}+ re-?dedicat\p{L}+ re-?erected re-?installed restor\p{L}+ renov\p{L}+ repaired repainted
    refurbished repurposed conserved stolen destroyed demolished again flytta[dt]\p{L}* återinvig\p{L}+ restaur\p{L}+
    stulen borttagen nedtagen riven versetzt zerstört entfernt gestohlen déplacée? détruite? volée?
    перенес[её]н\p{L}* (?:от)?реставр\p{L}+ восстановлен\p{L}* демонтирован\p{L}* снес[её]н\p{L}*`),
};
