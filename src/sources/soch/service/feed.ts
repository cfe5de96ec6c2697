import { z } from 'zod';
import { isDefined } from '../../../util/lists.js';
import { normalizeUrl } from '../../../normalize/url.js';
import { attributeOf, child, children, textOf, type XmlElement } from '../xml.js';

const optionalText = z.string().optional();

export const feedItemSchema = z.object({
  uri: optionalText,
  title: optionalText,
  url: optionalText,
  description: optionalText,
  publishedAt: optionalText,
  point: z.object({ latitude: z.number(), longitude: z.number() }).optional(),
  imageUrl: optionalText,
  thumbnailUrl: optionalText,
  keywords: z.array(z.string()),
});

export type FeedItem = z.output<typeof feedItemSchema>;

export function readFeed(rss: XmlElement): FeedItem[] {
  return children(child(rss, 'channel'), 'item').map((item) => ({
    uri: textOf(item, 'guid'),
    title: textOf(item, 'title', ''),
    url: normalizeUrl(textOf(item, 'link', '')),
    description: textOf(item, 'description', ''),
    publishedAt: instantOf(textOf(item, 'pubDate')),
    point: pointOf(item),
    imageUrl: normalizeUrl(attributeOf(descendant(item, 'content'), 'url')),
    thumbnailUrl: normalizeUrl(attributeOf(descendant(item, 'thumbnail'), 'url')),
    keywords: (textOf(descendant(item, 'keywords')) ?? '')
      .split(',')
      .map((keyword) => keyword.trim())
      .filter(Boolean),
  }));
}

/** Media RSS and W3C geo both let their elements stand on the item or inside a wrapper. */
function descendant(element: XmlElement, name: string): XmlElement | undefined {
  return child(element, name) ?? element.children.map((inner) => descendant(inner, name)).find(isDefined);
}

function instantOf(text: string | undefined): string | undefined {
  const time = Date.parse(text ?? '');
  return Number.isNaN(time) ? undefined : new Date(time).toISOString();
}

function pointOf(item: XmlElement): FeedItem['point'] {
  const latitude = Number(textOf(descendant(item, 'lat')));
  const longitude = Number(textOf(descendant(item, 'long')));
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}
