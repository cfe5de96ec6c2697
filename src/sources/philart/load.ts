import { messageOf } from '../../model/errors.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import type { FetchResult, Progress } from '../source.js';
import { UnreadableError, type PhilartClient } from './client.js';
import { collectEntities } from './entities.js';
import { changedShape, fetchListnav, readListing, requirePage } from './lists.js';
import type { Folder, Reference } from './references.js';
import { readWork, type Mention, type Work } from './work.js';

/** Just inside the documented limits, and known to work. The commas go unencoded, as in philart's own links. */
const WHOLE_AREA = 'll=39.952400,-75.165700&bb=39.0001,-75.999,40.9999,-74.0001';

const LISTNAVS: readonly Folder[] = [
  'content',
  'architecture',
  'sizes',
  'artists',
  'people',
  'landmarks',
  'tours',
  'exhibits',
];
const MAX_CALLS = 45;
/** geo.json, art.json and the other listnavs. */
const FIXED_CALLS = 2 + LISTNAVS.length;
const MAX_SINGLE_WORKS = MAX_CALLS - FIXED_CALLS;

interface Findings extends Pick<FetchResult, 'failedPages' | 'skipped'> {
  works: Work[];
}

export async function loadDataset(client: PhilartClient, onProgress: Progress): Promise<FetchResult> {
  onProgress(0, FIXED_CALLS);
  const [found, titles] = await Promise.all([fetchLocatedWorks(client), fetchListnav(client, 'art')]);
  if (titles.entries.length === 0) throw new UpstreamError('art.json lists no works');
  found.skipped.push(...titles.unreadable.map((reason) => ({ reason })));
  const singles = chooseSingles(titles.entries, found);

  const listed: Mention[] = [];
  const calls = [
    ...singles.map((reference) => addWork(client, reference, found)),
    ...LISTNAVS.map((folder) => addListnav(client, folder, listed, found)),
  ];
  let done = 2;
  await Promise.all(
    calls.map(async (call) => {
      await call;
      onProgress(++done, 2 + calls.length);
    }),
  );

  // Calls finish in any order; the records must not depend on it.
  const works = found.works.toSorted((a, b) => byId(a.record, b.record));
  const entities = collectEntities(works, listed, Date.now()).sort(byId);
  return {
    records: [...works.map(({ record }) => record), ...entities],
    failedPages: found.failedPages,
    skipped: found.skipped,
  };
}

/** Ids of one kind differ only in a number, so the shorter one is the lower. */
function byId(a: { id: string }, b: { id: string }): number {
  return a.id.length - b.id.length || (a.id < b.id ? -1 : 1);
}

async function fetchLocatedWorks(client: PhilartClient): Promise<Findings> {
  const found: Findings = { works: [], failedPages: [], skipped: [] };
  const answer = await client.get('geo', 'geo', WHOLE_AREA);
  if (answer === 'empty') return found;

  const page = requirePage(answer, 'geo');
  const { entries, unreadable } = readListing(page.body.art, 'art', 'geo');
  found.skipped.push(...unreadable.map((reason) => ({ reason })));
  const distinct = new Map(entries.map((entry) => [entry.reference.id, entry]));
  for (const { reference, members } of distinct.values()) {
    try {
      found.works.push(readWork(reference, members, page));
    } catch (error) {
      found.skipped.push({ id: reference.id, reason: messageOf(error) });
    }
  }
  const located = found.works.filter(({ record }) => record.location?.point).length;
  if (located < distinct.size / 2) throw changedShape('geo', 'most works lack a readable title or point');
  return found;
}

/** The listed works that geo lacks, mostly those without coordinates, as far as the cap on calls allows. */
function chooseSingles(listed: Mention[], { works, failedPages, skipped }: Findings): Reference[] {
  const lacking = new Map(listed.map(({ reference }) => [reference.id, reference]));
  for (const { record } of works) lacking.delete(record.id);
  for (const { id } of skipped) if (id) lacking.delete(id);

  if (lacking.size > MAX_SINGLE_WORKS) {
    const problem = `geo.json lacks ${lacking.size} of the ${listed.length} listed works`;
    if (lacking.size > works.length) throw new UpstreamError(problem);
    failedPages.push(`${problem}, and only ${MAX_SINGLE_WORKS} are fetched one by one`);
  }
  return [...lacking.values()].slice(0, MAX_SINGLE_WORKS);
}

async function addWork(client: PhilartClient, reference: Reference, found: Findings): Promise<void> {
  try {
    const answer = await client.get(reference.path, 'art');
    if (answer === 'gone') return;
    const page = requirePage(answer, reference.path);
    found.works.push(readWork(reference, page.body, page));
  } catch (error) {
    if (error instanceof UnreadableError) found.skipped.push({ id: reference.id, reason: error.message });
    else found.failedPages.push(messageOf(error));
  }
}

async function addListnav(
  client: PhilartClient,
  folder: Folder,
  listed: Mention[],
  { failedPages, skipped }: Findings,
): Promise<void> {
  try {
    const { entries, unreadable } = await fetchListnav(client, folder);
    listed.push(...entries);
    skipped.push(...unreadable.map((reason) => ({ reason })));
  } catch (error) {
    failedPages.push(messageOf(error));
  }
}
