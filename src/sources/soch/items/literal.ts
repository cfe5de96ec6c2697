import { parseXml, textOf, type XmlElement } from '../xml.js';

/** The XML in an RDF literal, which may be inline or escaped. */
export function xmlIn(literal: XmlElement | undefined, warnings: string[]): XmlElement | undefined {
  const escaped = textOf(literal);
  if (!literal || literal.children.length > 0 || escaped === undefined) return literal?.children[0];
  try {
    return parseXml(escaped);
  } catch {
    warnings.push(`Dropped the content of "${literal.name}": it is not well-formed XML.`);
    return undefined;
  }
}
