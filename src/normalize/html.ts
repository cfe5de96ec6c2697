import { decodeHTML } from 'entities';
import sanitizeHtml from 'sanitize-html';
import type { RichText } from '../model/values.js';
import { mendTags } from './html/mend-tags.js';
import { normalizeUrl } from './links.js';
import { cleanText } from './text.js';

const OPTIONS: sanitizeHtml.IOptions = {
  allowedTags: ['a', 'b', 'strong', 'i', 'em', 'u', 'sub', 'sup', 'br', 'p', 'ul', 'ol', 'li'],
  allowedAttributes: { a: ['href'] },
  allowedSchemes: ['http', 'https'],
  transformTags: {
    a: (tagName, attributes): sanitizeHtml.Tag => {
      const href = normalizeUrl(attributes.href);
      return href === undefined ? { tagName: 'span', attribs: {} } : { tagName, attribs: { href } };
    },
  },
};

export function richTextFromHtml(html: string | undefined): RichText | undefined {
  if (html === undefined) return undefined;
  const safe = sanitizeHtml(mendTags(html), OPTIONS);
  const plain = decodeHTML(safe.replace(/<(?:br|\/p|\/li)[^>]*>/g, '\n').replace(/<[^>]*>/g, '')).trim();
  if (plain === '') return undefined;
  return safe.includes('<') ? { plain, html: safe } : { plain };
}

export function textFromHtml(html: string | undefined): string | undefined {
  return cleanText(richTextFromHtml(html)?.plain);
}
