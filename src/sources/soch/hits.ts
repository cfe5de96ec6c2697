import { UpstreamError } from '../../upstream/upstream-error.js';
import type { SochClient } from './client.js';
import type { Cql } from './cql.js';
import { readRdf, type SochItem } from './items/index.js';
import { child, children, textOf, type XmlElement } from './xml.js';

/** An RDF record takes about 7 kB. */
export const HITS_PER_PAGE = 250;

/** Up to `most` hits, as RDF: a presentation has no classes, and does not say what a record replaces. */
export async function fetchHits(
  client: SochClient,
  query: Cql,
  most: number,
): Promise<{ items: SochItem[]; total: number }> {
  const hitsPerPage = Math.min(most, HITS_PER_PAGE);
  // Paging needs a stable order. A single page is better filled by relevance.
  const sort = most > hitsPerPage ? 'itemId' : undefined;
  const items: SochItem[] = [];
  let total = 1;
  // A hit without a payload is counted but not sent, so the records received say nothing of the position.
  for (let startRecord = 1; startRecord <= Math.min(total, most); startRecord += hitsPerPage) {
    const page = await fetchPage(client, query, { hitsPerPage, startRecord, sort });
    total = page.total;
    items.push(...page.items);
  }
  return { items, total };
}

export async function fetchPage(
  client: SochClient,
  query: Cql,
  paging: { hitsPerPage: number; startRecord: number; sort?: 'itemId' },
): Promise<{ items: SochItem[]; total: number }> {
  const result = await client.call('search', { query, recordSchema: 'rdf', ...paging });
  return { total: totalOf(result), items: children(child(result, 'records'), 'record').map(readRdf) };
}

export async function countHits(client: SochClient, query: Cql): Promise<number> {
  return totalOf(await client.call('search', { query, hitsPerPage: 1 }));
}

function totalOf(result: XmlElement): number {
  const total = textOf(result, 'totalHits') ?? '';
  if (!/^\d+$/.test(total)) throw new UpstreamError('the reply to a search has no number of hits');
  return Number(total);
}
