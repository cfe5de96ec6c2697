import sanitizeHtml from 'sanitize-html';
import { normalizeUrl } from '../url.js';

// Dropping these tags outright would run their words together.
const BLOCKS =
  'address article blockquote center dd div dt figcaption h1 h2 h3 h4 h5 h6 pre section tr'.split(' ');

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

const BLOCK_TAGS = new RegExp(`(?:</?(?:hr|${BLOCKS.join('|')})(?:[\\s/][^<>]*)?>\\s*)+`, 'gi');

/** Balanced tags from the allow-list. Every `<` and `>` in the result belongs to one of them. */
export function sanitize(html: string): string {
  return sanitizeHtml(html.replace(BLOCK_TAGS, '<br>').replace(/<\/t[dh]>/gi, '$& '), OPTIONS);
}
