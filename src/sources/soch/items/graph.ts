import { isDefined } from '../../../util/lists.js';
import { attributeOf, textOf, type XmlElement } from '../xml.js';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const KSAMSOK = 'http://kulturarvsdata.se/ksamsok#';
// Some providers end it with a "#".
export const FOAF = 'http://xmlns.com/foaf/0.1/';
export const GEO = 'http://www.mindswap.org/2003/owl/geo/';

/** All that an RDF/XML document says of one subject, which may be spread over several elements. */
export class Subject {
  readonly properties: XmlElement[] = [];
  private readonly classes: string[] = [];

  private constructor(
    readonly uri: string | undefined,
    private readonly graph: Map<string | XmlElement, Subject>,
  ) {}

  /** The document's Entity: the record itself. */
  static entityIn(rdf: XmlElement): Subject {
    const graph = new Map<string | XmlElement, Subject>();
    const add = (node: XmlElement): void => {
      const subject = graph.get(keyOf(node)) ?? new Subject(attributeOf(node, 'about', RDF), graph);
      graph.set(keyOf(node), subject);
      subject.classes.push(node.namespace + node.name);
      for (const property of node.children) {
        subject.properties.push(property);
        const parseType = attributeOf(property, 'parseType', RDF);
        if (parseType === 'Resource') add(property);
        else if (parseType === undefined) property.children.forEach(add);
      }
    };
    rdf.children.forEach(add);
    const named = [...graph.values()].filter(({ uri }) => uri !== undefined);
    const isEntity = (subject: Subject): boolean =>
      [...subject.classes, ...subject.values('type', RDF)].includes(`${KSAMSOK}Entity`);
    return named.find(isEntity) ?? named[0] ?? new Subject(undefined, graph);
  }

  /** Providers vary the case of names, as in itemKeyWord and itemKeyword. */
  elements(name: string, namespace = KSAMSOK): XmlElement[] {
    const wanted = name.toLowerCase();
    return this.properties.filter(
      (one) => one.name.toLowerCase() === wanted && one.namespace.startsWith(namespace),
    );
  }

  values(name: string, namespace?: string): string[] {
    return [...new Set(this.elements(name, namespace).map(valueOf).filter(isDefined))];
  }

  value(name: string, namespace?: string): string | undefined {
    return this.values(name, namespace)[0];
  }

  nodes(name: string): Subject[] {
    return this.elements(name)
      .map((property) => {
        const reference = attributeOf(property, 'resource', RDF) ?? keyOf(property);
        return this.graph.get(reference) ?? this.graph.get(keyOf(property.children[0] ?? property));
      })
      .filter(isDefined);
  }
}

/** A URI may be given as a resource, as a nested node or as text. */
export function valueOf(property: XmlElement): string | undefined {
  return (
    attributeOf(property, 'resource', RDF) ??
    attributeOf(property.children[0], 'about', RDF) ??
    textOf(property)
  );
}

function keyOf(node: XmlElement): string | XmlElement {
  return attributeOf(node, 'about', RDF) ?? attributeOf(node, 'nodeID', RDF) ?? node;
}
