import { decodeCursor } from '../../src/store/cursor.js';
import { decodeWalkId } from '../../src/walks/id.js';
import { InputError } from '../../src/model/errors.js';
import { parseArtist, parseArtists } from '../../src/normalize/artist-names.js';
import { normalizePoint } from '../../src/normalize/coordinates.js';
import { richTextFromHtml } from '../../src/normalize/html.js';
import { parseYears } from '../../src/normalize/years.js';
import { decodeTable } from '../../src/sources/files/table/encoding/decode-table.js';
import { readJson } from '../../src/sources/files/table/json/read-json.js';
import { readKml } from '../../src/sources/files/table/kml/read-kml.js';
import { readCsv } from '../../src/sources/files/table/read-csv.js';
import { holdsRepair, parseWithRepair } from '../../src/sources/philart/repair-json.js';
import { allWords, condition, CqlError, or, raw } from '../../src/sources/soch/cql.js';
import { parseXml } from '../../src/sources/soch/xml.js';
import { findCoordinates } from '../../src/sources/wikipedia/wikitext/coordinates.js';
import { findTemplates } from '../../src/sources/wikipedia/wikitext/templates.js';
import { wikitextToHtml } from '../../src/sources/wikipedia/wikitext/to-html.js';
import * as grammars from './grammars.js';

const PAGE = 2 * 2 ** 20;
const FIELD = 100_000;
const base64 = (text) => Buffer.from(text).toString('base64url');
const isKnownHeader = (header) => header === 'title';
const isPlainError = (error) => error.name === 'Error';

/** `refuses` tells a parser's own way of rejecting input from a crash. Most may not throw at all. */
export const TARGETS = {
  'wikitext templates': { grammar: grammars.WIKITEXT, longest: PAGE, parse: findTemplates },
  'wikitext to HTML': {
    grammar: grammars.WIKITEXT,
    longest: PAGE,
    parse: (text) => wikitextToHtml(text, 'en.wikipedia.org', []),
  },
  'wikitext coordinates': {
    grammar: grammars.WIKITEXT,
    longest: FIELD,
    parse: (text) => findCoordinates(text, []),
  },
  years: { grammar: grammars.YEARS, longest: FIELD, parse: parseYears },
  'artist names': {
    grammar: grammars.NAMES,
    longest: FIELD,
    parse: (text) => [parseArtists(text), parseArtist(text)],
  },
  coordinates: {
    grammar: grammars.COORDINATES,
    longest: FIELD,
    parse: (text) => [normalizePoint(text, '18', []), normalizePoint('59', text, [])],
  },
  HTML: { grammar: grammars.HTML, longest: FIELD, parse: richTextFromHtml },
  'philart JSON': {
    grammar: grammars.JSON_TEXT,
    longest: PAGE,
    parse(text) {
      const { value, repaired } = parseWithRepair(text);
      return holdsRepair(value, repaired);
    },
    refuses: (error) => error.name === 'SyntaxError',
  },
  CQL: {
    grammar: grammars.CQL,
    longest: FIELD,
    parse: (text) => or(allWords('text', text), condition('text', '=', text), raw(text)),
    refuses: (error) => error instanceof CqlError,
  },
  'SOCH XML': {
    grammar: grammars.XML,
    longest: PAGE,
    parse: parseXml,
    refuses: isPlainError,
  },
  'file encodings': {
    grammar: grammars.BYTES,
    longest: PAGE,
    parse: (text) => decodeTable(Buffer.from(text, 'latin1'), undefined),
    refuses: isPlainError,
  },
  'file CSV': {
    grammar: grammars.CSV,
    // csv-parse builds an error object for every short row, which is linear but slow.
    longest: FIELD / 4,
    parse: (text) => readCsv(text, isKnownHeader),
    refuses: isPlainError,
  },
  'file JSON': {
    grammar: grammars.JSON_RECORDS,
    longest: PAGE,
    parse: (text) => readJson(text, { isKnownHeader }),
    refuses: isPlainError,
  },
  'file KML': {
    grammar: grammars.KML,
    longest: FIELD,
    parse: (text) => readKml(`<kml>${text}</kml>`),
    refuses: isPlainError,
  },
  cursors: {
    grammar: grammars.KEYS,
    longest: FIELD,
    parse: (text) => decodeCursor('digest', base64(text)),
    refuses: (error) => error instanceof InputError,
  },
  'walk ids': {
    grammar: grammars.KEYS,
    longest: FIELD,
    parse: (text) =>
      [`1_59_18_60r_${base64(text)}`, `1_${text}_18_60o`].map((key) => decodeWalkId(`walk:tour:${key}`)),
  },
};

/** Throws only on a crash. */
export function feed({ parse, refuses }, text) {
  try {
    parse(text);
  } catch (error) {
    if (!refuses?.(error)) throw error;
  }
}
