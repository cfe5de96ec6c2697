import { readFileSync } from 'node:fs';

/** The fenced blocks of a page that are in one language, so that a test runs what the reader copies. */
export const blocksOf = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(/( *)```(\w+)\n(.*?)```/gs)]
    .filter((match) => match[2] === language)
    .map(([, indent, , text]) => text.replace(new RegExp(`^${indent}`, 'gm'), ''));
