import { isUtf8 } from 'node:buffer';
import { decodeHTML } from 'entities';
import iconv from 'iconv-lite';
import { z } from 'zod';
import { fold } from '../../../normalize/fold.js';
import { anyOf } from '../../../normalize/words.js';
import { parseJson } from '../../../util/json.js';

/** What programs write for an empty cell. "Nan" and "Na" are names, so their case counts. */
const NULLS =
  /^(?:[<([]?(?:none|null|undefined|blank|empty)[>)\]]|none|null|undefined|#?n\/a|\\N|''|""|\[\]|\{\}|[-–—_.]+)$/i;
const NULLS_IN_EXACT_CASE = /^(?:NaN|nan|NA|NaT)$/;
/** What people write for an empty cell. A title may be such a word. */
const NOT_KNOWN = new RegExp(
  `^${anyOf(`
    unknown not_(?:known|available|applicable|specified|recorded) unspecified tb[ad] n_[ad] no_data no_description okan[dt]
    uppgift_saknas unbekannt k_a keine_angaben? inconnue? non_renseignee? onbekend n_?v_?t desconocid[oa] sin_datos? s_[di]
    sconosciut[oa] non_disponibile desconhecid[oa] ukendt ukjent tuntematon ei_tiedossa`)}$`,
);
const LONGEST_PLACEHOLDER = 20;

const ESCAPED_TAG =
  /&lt;\/?(?:p|br|b|i|u|em|strong|a|div|span|font|ul|ol|li|h\d|sup|img)(?:\s[^<>]{0,500}?)?\/?&gt;/i;
/** UTF-8 that a program once read as Windows-1252: "RenÃ©". */
const MOJIBAKE = /[ÂÃ][\u0080-¿ŒœŠšŸŽžƒˆ˜–-›€™]|â€/;

const NAME_KEYS = ['url', 'href', 'src', 'name', 'title', 'label', 'value', 'text'];
const objectSchema = z.record(z.string(), z.unknown());

/** A cell's text without the marks of the programs that it passed through. Undefined where it says nothing. */
export function cellText(written: string | undefined): string | undefined {
  const text = written?.trim();
  if (!text) return undefined;
  if (text.length <= LONGEST_PLACEHOLDER && (NULLS.test(text) || NULLS_IN_EXACT_CASE.test(text)))
    return undefined;
  return MOJIBAKE.test(text) ? mendMojibake(text) : text;
}

/** As `cellText`, for a field that holds words: lists in JSON are spelled out, and escapes are undone. */
export function cellWords(written: string | undefined): string | undefined {
  const text = cellText(written);
  if (text === undefined) return undefined;
  const plain = /^(?:\[\s*["{]|\{\s*")/.test(text) ? (wordsInJson(parseJson(text)) ?? text) : text;
  // SQL doubles an apostrophe, or puts a backslash before it.
  return (ESCAPED_TAG.test(plain) ? decodeHTML(plain) : plain).replace(
    /(?<=\p{L})(?:'{2,}|\\')(?=\p{L})/gu,
    "'",
  );
}

export function saysUnknown(text: string): boolean {
  return text.length <= LONGEST_PLACEHOLDER && (NOT_KNOWN.test(fold(text)) || /^\?+$/.test(text));
}

function mendMojibake(text: string): string {
  const bytes = iconv.encode(text, 'windows-1252');
  return isUtf8(bytes) && iconv.decode(bytes, 'windows-1252') === text ? bytes.toString() : text;
}

function wordsInJson(json: unknown): string | undefined {
  const items = (Array.isArray(json) ? json : [json]).map((item: unknown) => {
    const object = objectSchema.safeParse(item).data;
    return object ? NAME_KEYS.map((key) => object[key]).find((value) => typeof value === 'string') : item;
  });
  return items.every((item) => typeof item === 'string') ? items.join('; ') : undefined;
}
