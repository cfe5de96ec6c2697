import type { Image, Link } from '../../../model/values.js';
import { commonsImageAt } from '../../../normalize/commons.js';
import { normalizeLinks } from '../../../normalize/links.js';
import { uniqueBy } from '../../../util/lists.js';
import type { Layout } from '../columns/layout.js';
import { type Header, means } from '../columns/read-header.js';
import { cellWords, saysUnknown } from './text.js';
import { isPage, startsWithUrl, splitUrls } from './urls.js';

interface RowLinks {
  url?: string;
  images: Image[];
  links: Link[];
  /** The headers of cells with text that is no address. */
  unread: string[];
}

/** A row's page, pictures and other links. */
export function readLinks(
  cells: ReadonlyMap<string, string>,
  columns: Layout['columns'],
  warnings: string[],
): RowLinks {
  const unread: string[] = [];
  const urlsIn = (headers: Header[] = []): string[] =>
    headers.flatMap(({ text: header }) => {
      const text = cellWords(cells.get(header));
      if (text === undefined || saysUnknown(text)) return [];
      const written = [...new Set(splitUrls(text))];
      const urls = normalizeLinks(
        written.map((url) => ({ url })),
        warnings,
      ).map(({ url }) => url);
      if (urls.length < written.length) unread.push(header);
      return urls;
    });

  const isSmall = (header: Header): boolean => means(header, 'thumbnail');
  const large = urlsIn(columns.image?.filter((header) => !isSmall(header)));
  const small = urlsIn(columns.image?.filter(isSmall));
  const [url, ...furtherPages] = urlsIn(columns.url);
  const strays = urlsIn(columns.address?.filter(({ text }) => startsWithUrl(cells.get(text) ?? '')));

  const [pictures, thumbnails] = [large, small].map((urls) => urls.filter((one) => !isPage(one)));
  const others = [
    ...furtherPages,
    ...[...large, ...small].filter(isPage),
    ...strays,
    ...urlsIn(columns.links),
  ];
  return {
    url,
    images: uniqueBy(imagesOf(pictures ?? [], thumbnails ?? []), (image) => image.url),
    links: [...new Set(others)].map((one) => ({ url: one })),
    unread,
  };
}

/** Thumbnails belong to the pictures in the same order, which is sure only where each picture has one. */
function imagesOf(pictures: string[], thumbnails: string[]): Image[] {
  const arePaired = pictures.length === thumbnails.length;
  return (pictures.length > 0 ? pictures : thumbnails).map(
    (url, index) => commonsImageAt(url) ?? (arePaired ? { url, thumbnailUrl: thumbnails[index] } : { url }),
  );
}
