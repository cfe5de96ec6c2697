import { escapeHtml } from '../util/escape-html.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeXml(text: string): string {
  // A reader would turn a bare carriage return into a line feed.
  return escapeHtml(text.replace(FORBIDDEN, '')).replaceAll('\r', '&#13;');
}

/** Nothing where there is no text. */
export function element(name: string, text: string): string {
  return text === '' ? '' : `<${name}>${escapeXml(text)}</${name}>`;
}

/** Degrees to a tenth of a millimetre, never with an exponent, which xsd:decimal forbids. */
export function decimal(degrees: number): string {
  return degrees.toFixed(9).replace(/\.?0{1,9}$/, '');
}
