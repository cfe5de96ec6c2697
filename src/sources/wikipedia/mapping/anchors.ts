import { unescape } from 'node:querystring';
import { decodeHTML } from 'entities';
import { richTextFromHtml, textFromHtml } from '../../../normalize/html.js';

export interface Anchor {
  url: string;
  label: string;
  /** The title of the page, where the link leads to a whole page of a wiki. */
  article: string | undefined;
}

export function anchorsIn(html: string | undefined): Anchor[] {
  const sanitized = richTextFromHtml(html)?.html ?? '';
  return [...sanitized.matchAll(/<a href="([^"]*)">(.*?)<\/a>/g)].map(([, href = '', label]) => {
    const url = decodeHTML(href);
    return { url, label: textFromHtml(label) ?? '', article: articleOf(url) };
  });
}

function articleOf(url: string): string | undefined {
  const { pathname, hash } = new URL(url);
  const title = hash === '' ? /\/wiki\/(.+)/.exec(pathname)?.[1] : undefined;
  return title && unescape(title).replaceAll('_', ' ');
}
