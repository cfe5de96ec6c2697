import { uniqueBy } from '../../util/lists.js';
import type { Image, Link } from '../../model/values.js';
import { commonsCategoryUrl, commonsImage, commonsImageAt } from '../../normalize/commons.js';
import { normalizeLinks } from '../../normalize/links.js';
import type { Tags } from './tags.js';

/** From "de:Title" or "de:Title#Section". */
export function readArticle(value: string | undefined): (Link & { title: string }) | undefined {
  const [, language, page] = /^([a-z][a-z-]{1,11}): ?([^/].*)$/.exec(value ?? '') ?? [];
  if (!language || !page) return undefined;
  const path = page.replaceAll(' ', '_').replace(/[%?\\]/g, encodeURIComponent);
  const url = URL.parse(`https://${language}.wikipedia.org/wiki/${path}`)?.href;
  return url ? { url, label: `Wikipedia (${language})`, title: page.replaceAll('_', ' ') } : undefined;
}

export function readMedia(tags: Tags): { images: Image[]; links: Link[] } {
  const images: Image[] = [];
  const links: Link[] = [];
  const article = tags.read('wikipedia');
  if (article) links.push(readArticle(article) ?? { url: article });

  // A file's name may itself hold a semicolon.
  const pages = (key: string): string[] => tags.read(key)?.split(/; ?(?=file:|category:|https?:)/i) ?? [];
  for (const page of [...pages('wikimedia_commons'), ...pages('image')]) {
    const addressed = commonsImageAt(page);
    if (addressed) images.push(addressed);
    // Any other address may lead to a page as well as to a picture, and comes with no licence.
    else if (/^https?:/i.test(page)) links.push({ url: page, label: 'Picture' });
    else if (/^category:/i.test(page))
      links.push({ url: commonsCategoryUrl(page), label: 'Wikimedia Commons' });
    else {
      const image = /^(?:file|image):/i.test(page) ? commonsImage(page) : undefined;
      if (image) images.push(image);
      else tags.warnings.push(`Dropped the picture "${page}": it is not a file or a category on Commons.`);
    }
  }
  links.push(...tags.list('website').map((url) => ({ url, label: 'Website' })));
  return { images: uniqueBy(images, ({ url }) => url), links: normalizeLinks(links, tags.warnings) };
}
