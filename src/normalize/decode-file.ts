import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const ADVICE = 'save the file as UTF-8';

/**
 * The text of a file as editors and shells save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order
 * mark. Every line ends in "\n", since parsers differ on what a lone "\r" means.
 */
export function decodeFile(bytes: Buffer): string {
  const encoding = wideEncodingOf(bytes);
  const text = normalizeText(encoding ? decodeWide(bytes, encoding) : decodeUtf8(bytes));
  // Binary data, or UTF-16 that PowerShell's ">>" appended to UTF-8.
  const line = text.split('\n').findIndex((part) => part.includes('\0')) + 1;
  if (line > 0) throw new Error(`line ${line} holds a NUL character, which is not text; ${ADVICE}`);
  return text;
}

/** Drops every leading byte-order mark, since a tool that takes one for text adds a second. */
export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Code pages cannot be told apart, and a wrong guess would change text silently. */
function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const line = lines.findIndex((part) => !isUtf8(Buffer.from(part, 'latin1'))) + 1;
  throw new Error(`line ${line} is not UTF-8; ${ADVICE}`);
}

export function decodeWide(bytes: Buffer, encoding: WideEncoding): string {
  const text = iconv.decode(bytes, encoding, { stripBOM: false });
  // iconv drops, replaces or passes on what it cannot read, and says nothing.
  if (!/\p{Surrogate}/u.test(text) && iconv.encode(text, encoding).equals(bytes)) return text;
  throw new Error(`it starts as ${encoding.toUpperCase()}, but is cut short or damaged; ${ADVICE}`);
}

type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** With no mark, the zero bytes of a first character in ASCII give the encoding away. */
export function wideEncodingOf(bytes: Buffer): WideEncoding | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe|..00)0000/.test(start)) return 'utf-32le';
  if (/^0000(feff|00..)/.test(start)) return 'utf-32be';
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00..)/.test(start)) return 'utf-16be';
  return undefined;
}
