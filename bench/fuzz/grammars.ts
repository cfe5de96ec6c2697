// A grammar is a list of words, and of [open, close] pairs that may hold more of the same.
// `hard` adds repetitive shapes that chance would not find.
const words = (text) => [...text.split(' '), ' ', '\n'];
const pairs = (text) => text.split('  ').map((pair) => pair.split('…'));

/** In a repeated unit, this becomes a different name each time. */
export const SERIAL = '§§§§';

export const ODD_CHARACTERS = [
  ...'\0\r\t\u00a0\u0301\u200e\ufeff\uffffİß😀',
  '\ud800',
  '__proto__',
  'constructor',
];

export const WIKITEXT = {
  words: words("a 1 39.5 N W | = : * # '' ''' {{!}} <br> <ref/> &amp; http://a.example File:a.jpg __TOC__ -"),
  pairs: pairs(
    '{{…}}  {{{…}}}  [[…]]  [[a|…]]  [http://a.example …]  {{coord|…}}  {{convert|…}}  {{sortname|…}}  {{dts|…}}  ' +
      '{{nowrap|…}}  {{#if:…}}  <!--…-->  <ref>…</ref>  <nowiki>…</nowiki>  <span …>  <span>…</span>  ==…==',
  ),
};
export const YEARS = {
  words: words(
    '1 19 1920 1920s 1900-talet 18th century c. ca - – / , . ? BC f.Kr. before after late och cast XIV',
  ),
  pairs: pairs('(…)  […]  between …and 1930'),
};
export const NAMES = {
  words: words(
    'Ann Lee A. van Jr. and och & , ; / : - by sculptor Inc. unknown 1920 född Иван <br> (konstnär)',
  ),
  pairs: pairs('(…)  […]  "…"  «…»  <b>…</b>'),
};
export const COORDINATES = {
  words: words(`0 9 59 180 . , - + e ° ' " ′ : N S E W NaN 1e999`),
  pairs: pairs('N…E  59°…"N'),
};
export const HTML = {
  words: words('a < > / = " & &amp; &#0; &#x110000; <br> <hr> <b </ <!doctype <p> <li> </td>'),
  pairs: pairs(
    '<b>…</b>  <div>…</div>  <ul><li>…</li></ul>  <a href="…">  <a href="http://a.example">…</a>  <!--…-->  ' +
      '<script>…</script>  <svg>…</svg>  <![CDATA[…]]>  <b …>',
  ),
};
export const JSON_TEXT = {
  hard: [{ before: '{"a":', unit: '[', middle: '1', closer: ']', after: ',"b":"\t"}' }],
  words: words('a 1 null " , : \\ \\" \\u12 "a": "a":"b", ", } ]'),
  pairs: pairs('{"a":"…"}  {"a":…}  […]  "…"  {"a":"…","b":1}'),
};
export const CQL = {
  words: words('a text = < and OR not prox boundingBox * ? ^ \\ " replaces= 1920'),
  pairs: pairs('(…)  "…"  text="…"'),
};
export const XML = {
  hard: [
    { before: '<a', unit: ` xmlns:p${SERIAL}="u"`, middle: '>', closer: '<b xmlns="u"/>', after: '</a>' },
  ],
  words: words('a <a/> <p:a/> b="c" xmlns:p="u" &amp; &e; &#0; &#x110000; < >'),
  pairs: pairs(
    '<a>…</a>  <a xmlns:p="u">…</a>  <a …/>  <a b="…"/>  <a><![CDATA[…]]></a>  <!--…-->  <?a …?>  ' +
      '<!DOCTYPE a […]><a/>  <!ENTITY e "…">',
  ),
};
/** Each character stands for one byte. */
export const BYTES = {
  words: words('a Z , \xe9 \xc3\xa9 \xe2\x80\x99 \xe2\x80 \x81 \x92\xa4 \xb5\xf1 \x83A \xe7\x9f\xb3 \xff'),
  pairs: pairs('\x93…\x94  \xef\xbb\xbf…\0'),
};
export const CSV = {
  words: words('title a 1 , ; | " "" Total sep=;'),
  pairs: pairs('"…"  title,a\n…\n'),
};
export const JSON_RECORDS = {
  hard: [
    { before: '[', unit: `{"${SERIAL}":1},`, middle: '{}', closer: '', after: ']' },
    { before: '{', unit: `"${SERIAL}":[{"a":1}],`, middle: '"b":1', closer: '', after: '}' },
  ],
  words: words('1 null "a" "\\a" , {} [] {"title":"a"} ["title"] {"x":1,"y":2} {"type":"Feature"}'),
  pairs: pairs(
    '[…]  [{"a":…}]  {"records":[…]}  {"1":…,"2":{"a":1}}  [{"fields":…}]  {"error":…}  ' +
      '{"features":[{"attributes":{},"geometry":…}]}  {"fields":["a"],"data":[[…]]}',
  ),
};
export const KML = {
  words: words('a 18,59 &amp; &e; & <Placemark/> <Style/> <NetworkLink/> <name>a</name> <td>a</td>'),
  pairs: pairs(
    '<Folder>…</Folder>  <Placemark>…</Placemark>  <MultiGeometry>…</MultiGeometry>  <tr>…</tr>  ' +
      '<Placemark><Point><coordinates>…</coordinates></Point></Placemark>  ' +
      '<Placemark><description><![CDATA[<table><tr><td>a</td>…]]></description></Placemark>',
  ),
};
export const KEYS = {
  words: words('1 -0 1e999 null "a" , "text":"a" "a":'),
  pairs: pairs('[…]  {…}  {"a":…}  "…"  [1,"digest",…,"a","b"]'),
};
