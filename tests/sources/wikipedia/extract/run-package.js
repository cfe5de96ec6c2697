// Prints the items that wikipedia-list-extractor reads from one page of a wiki on loopback.
// It has a process of its own because it replaces the globals fetch and document.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
require('wikipedia-list-extractor/node');
const Extractor = require('wikipedia-list-extractor');

const { definition, page, options } = JSON.parse(process.argv[2]);
const wiki = new URL(definition.param.source);
const { fetch } = globalThis;

globalThis.fetch = (address) => {
  // The package's Wikidata host is fixed in its code.
  const url = new URL(address.replace('https://query.wikidata.org', wiki.origin));
  if (url.hostname !== '127.0.0.1') throw new Error(`${url.origin} is not loopback`);
  return fetch(url.href, { redirect: 'error' });
};

new Extractor('list', definition).getPageItems(page, options, (error, items) => {
  if (error) throw error;
  console.log(JSON.stringify(items));
});
