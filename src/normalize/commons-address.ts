import { unescape } from 'node:querystring';

const FILE_HOST = /^(?:upload|thumb)\.wikimedia\.org$/;
const WIKI_HOST = /^(?:commons\.(?:m\.)?wikimedia|[a-z-]+\.(?:m\.)?wikipedia)\.org$/;
/** Other folders than "commons" hold one wiki's own files, which are often not free. */
const FILE_PATH =
  /^\/wikipedia\/commons\/(?:[\da-f]\/[\da-f]{2}\/([^/]+)|thumb\/[\da-f]\/[\da-f]{2}\/([^/]+)\/[^/]+)$/;
/** The media viewer shows only files, so its namespace may be in any language. */
const VIEWER = /^#(?:\/media|mediaviewer)\/[^:/]+:(.+)$/;
/** The namespace of files in the larger Wikipedias. */
const FILE_TITLE =
  /^(?:file|image|datei|bild|fil|fichier|archivo|ficheiro|arquivo|fitxer|bestand|plik|soubor|súbor|tiedosto|fájl|fișier|datoteka|dosya|berkas|αρχείο|файл|датотека|קובץ|ملف|پرونده|ファイル|파일) ?:(.+)$/iu;
const SPECIAL_TITLE = /^special:(?:filepath|redirect\/file)\/(.+)$/i;

/** The name of the file on Commons that an address shows. A Wikipedia's file page is taken to mirror Commons. */
export function commonsFileAt(address: string): string | undefined {
  const url = URL.parse(address.trim().replace(/^\/\//, 'https://'));
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  if (FILE_HOST.test(url.hostname)) {
    const [, original, thumbnailed] = FILE_PATH.exec(url.pathname) ?? [];
    const name = original ?? thumbnailed;
    return name && unescape(name);
  }
  if (!WIKI_HOST.test(url.hostname)) return undefined;
  const title = url.pathname.startsWith('/wiki/')
    ? unescape(url.pathname.slice('/wiki/'.length))
    : (url.searchParams.get('title') ?? '');
  return (VIEWER.exec(unescape(url.hash)) ?? FILE_TITLE.exec(title) ?? SPECIAL_TITLE.exec(title))?.[1];
}
