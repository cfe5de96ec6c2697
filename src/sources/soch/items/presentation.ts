import { isDefined } from '../../../util/lists.js';
import { normalizeUrl } from '../../../normalize/url.js';
import { attributeOf, child, children, textOf, type XmlElement } from '../xml.js';
import { readGeometry } from './gml.js';
import type { SochImage, SochItem } from './item.js';
import { licenseOf } from './licenses.js';

/** Takes a `pres:item`, or the search record that holds one. Providers may leave out any part. */
export function readPresentation(element: XmlElement | undefined): SochItem {
  const item = child(element, 'item') ?? element;
  const warnings: string[] = [];
  return {
    uri: textOf(item, 'entityUri') ?? '',
    type: textOf(item, 'type'),
    label: textOf(item, 'itemLabel'),
    idLabel: textOf(item, 'idLabel'),
    description: joined(item, 'description', '\n\n'),
    tags: textsOf(item, 'tag'),
    contexts: children(item, 'context').map((context) => ({
      event: joined(context, 'event', ', '),
      place: joined(context, 'placeLabel', ', '),
      time: joined(context, 'timeLabel', '; '),
      name: joined(context, 'nameLabel', '; '),
    })),
    point: readGeometry(child(item, 'where')?.children[0], warnings),
    images: children(item, 'image').map(readImage),
    references: textsOf(child(item, 'references'), 'reference'),
    organization: textOf(item, 'organization') ?? textOf(item, 'organizationShort'),
    service: textOf(item, 'service'),
    htmlUrl: urlWhere(children(child(item, 'representations'), 'representation'), 'format', 'html'),
    warnings,
  };
}

function readImage(image: XmlElement): SochImage {
  const sources = children(image, 'src');
  return {
    thumbnailUrl: urlWhere(sources, 'type', 'thumbnail'),
    lowresUrl: urlWhere(sources, 'type', 'lowres'),
    highresUrl: urlWhere(sources, 'type', 'highres'),
    byline: textOf(image, 'byline'),
    motive: textOf(image, 'motive'),
    copyright: textOf(image, 'copyright'),
    license: licenseOf(textOf(image, 'mediaLicense'), textOf(image, 'mediaLicenseUrl')),
  };
}

function urlWhere(elements: XmlElement[], attribute: string, value: string): string | undefined {
  return normalizeUrl(textOf(elements.find((one) => attributeOf(one, attribute)?.toLowerCase() === value)));
}

function textsOf(parent: XmlElement | undefined, name: string): string[] {
  return children(parent, name)
    .map((element) => textOf(element))
    .filter(isDefined);
}

function joined(parent: XmlElement | undefined, name: string, separator: string): string | undefined {
  return textsOf(parent, name).join(separator) || undefined;
}
