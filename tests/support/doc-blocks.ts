import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The fenced blocks of a page that are in one language, so that a test runs what the reader copies. */
export const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(/( *)```(\w+)\n(.*?)```/gs)]
    .filter((match) => match[2] === language)
    .map(([, indent, , text]) => text.replace(new RegExp(`^${indent}`, 'gm'), ''));

const pagesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.md') && !name.includes('node_modules'))
    .map((name) => join(folder, name));

/** The manual, and the notes beside the code. */
export const pages = ['README.md', ...['docs', 'src', 'lists', 'bench', 'web'].flatMap(pagesIn)].map(
  (path) => ({
    path,
    text: readFileSync(path, 'utf8'),
  }),
);
