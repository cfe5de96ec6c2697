import { decodeXML } from 'entities';
import { XMLParser } from 'fast-xml-parser';
import { z } from 'zod';

/** Names are local, without prefixes. `namespace` is empty where there is none. */
export interface XmlElement {
  namespace: string;
  name: string;
  attributes: { namespace: string; name: string; value: string }[];
  children: XmlElement[];
  /** The element's own text, untrimmed and without that of its children. */
  text: string;
}

/** The namespace of a prefix. An inner scope asks the outer one, since copying it would take quadratic time. */
type Namespaces = (prefix: string) => string | undefined;

const TEXT = '#text';
const CDATA = '#cdata';
const ATTRIBUTES = ':@';
const ATTRIBUTE_MARK = '@';
const BUILT_IN: Namespaces = (prefix) =>
  prefix === 'xml' ? 'http://www.w3.org/XML/1998/namespace' : undefined;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: ATTRIBUTE_MARK,
  ignoreDeclaration: true,
  ignorePiTags: true,
  parseTagValue: false,
  trimValues: false,
  cdataPropName: CDATA,
  // The parser would expand a DTD's entities too, so the standard ones are decoded here instead.
  processEntities: false,
});
const nodesSchema = z.array(z.record(z.string(), z.unknown()));
const attributesSchema = z.record(z.string(), z.string()).default({});

/** The root element. Throws unless the text is one whole, well-formed document. */
export function parseXml(text: string): XmlElement {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- without validation, a truncated document parses
  const nodes: unknown = parser.parse(text.trimStart(), true);
  const [root, ...others] = readContent(nodes, BUILT_IN).children;
  if (!root || others.length > 0) throw new Error('expected exactly one root element');
  return root;
}

/** Without a namespace, the name matches in any. */
export function children(element: XmlElement | undefined, name: string, namespace?: string): XmlElement[] {
  return element?.children.filter(named(name, namespace)) ?? [];
}

export function child(
  element: XmlElement | undefined,
  name: string,
  namespace?: string,
): XmlElement | undefined {
  return element?.children.find(named(name, namespace));
}

/** The trimmed text of the named child, or without a name of the element itself. Blank counts as absent. */
export function textOf(
  element: XmlElement | undefined,
  name?: string,
  namespace?: string,
): string | undefined {
  const text = (name === undefined ? element : child(element, name, namespace))?.text.trim();
  return text === '' ? undefined : text;
}

export function attributeOf(
  element: XmlElement | undefined,
  name: string,
  namespace?: string,
): string | undefined {
  return element?.attributes.find(named(name, namespace))?.value;
}

function named(name: string, namespace?: string): (node: Pick<XmlElement, 'name' | 'namespace'>) => boolean {
  return (node) => node.name === name && (namespace === undefined || node.namespace === namespace);
}

function readContent(
  nodes: unknown,
  scope: Namespaces,
  decode: (text: string) => string = decodeXML,
): Pick<XmlElement, 'children' | 'text'> {
  const elements: XmlElement[] = [];
  let text = '';
  for (const node of nodesSchema.parse(nodes)) {
    for (const [tag, content] of Object.entries(node)) {
      if (tag === ATTRIBUTES) continue;
      if (tag === TEXT) text += decode(String(content));
      else if (tag === CDATA) text += readContent(content, scope, String).text;
      else elements.push(readElement(tag, attributesSchema.parse(node[ATTRIBUTES]), content, scope));
    }
  }
  return { children: elements, text };
}

function readElement(
  tag: string,
  marked: Record<string, string>,
  content: unknown,
  outer: Namespaces,
): XmlElement {
  const declared = new Map<string, string>();
  const plain: [string, string][] = [];
  for (const [key, value] of Object.entries(marked)) {
    const name = key.slice(ATTRIBUTE_MARK.length);
    if (/^xmlns(:|$)/.test(name)) declared.set(name.slice('xmlns:'.length), decodeXML(value));
    else plain.push([name, decodeXML(value)]);
  }
  const scope: Namespaces = declared.size > 0 ? (prefix) => declared.get(prefix) ?? outer(prefix) : outer;
  // Spreading these two into the result would double the time for a large reply.
  const { namespace, name } = resolve(tag, scope, scope('') ?? '');
  const { children, text } = readContent(content, scope);
  return {
    namespace,
    name,
    // The default namespace does not apply to attributes.
    attributes: plain.map(([name, value]) => ({ ...resolve(name, scope, ''), value })),
    children,
    text,
  };
}

/** An undeclared prefix gives no namespace, since one provider's slip must not lose a page of records. */
function resolve(
  qualified: string,
  scope: Namespaces,
  unprefixed: string,
): Pick<XmlElement, 'namespace' | 'name'> {
  const colon = qualified.indexOf(':');
  if (colon < 0) return { namespace: unprefixed, name: qualified };
  return { namespace: scope(qualified.slice(0, colon)) ?? '', name: qualified.slice(colon + 1) };
}
