import { z } from 'zod';
import { UnreadableError, type Answer, type Page, type PhilartClient } from './client.js';
import { linkedSchema } from './object-reader.js';
import type { Folder } from './references.js';
import type { Mention } from './work.js';

export interface Listing {
  entries: Mention[];
  /** A reason for each entry that has no id. */
  unreadable: string[];
}

export async function fetchListnav(client: PhilartClient, folder: Folder): Promise<Listing> {
  const page = requirePage(await client.get(folder, 'listnav'), folder);
  return readListing(page.body.list, folder, folder);
}

export function requirePage(answer: Answer, path: string): Page {
  if (typeof answer === 'string')
    throw new UnreadableError(`${path}.json: philart says that it is ${answer}`);
  return answer;
}

/** Reads an array, from the reply at `path`, of objects that each link to a member of `folder`. */
export function readListing(list: unknown, folder: Folder, path: string): Listing {
  const items = z.array(z.unknown()).safeParse(list).data;
  if (!items) throw changedShape(path, 'it holds no list');

  const schema = linkedSchema(folder);
  const listing: Listing = { entries: [], unreadable: [] };
  for (const [index, item] of items.entries()) {
    const members = schema.safeParse(item).data;
    if (members) listing.entries.push({ reference: members.links, members });
    else listing.unreadable.push(`${path}.json: entry ${index + 1} has no id`);
  }
  if (listing.unreadable.length > listing.entries.length) throw changedShape(path, 'most entries have no id');
  return listing;
}

export function changedShape(path: string, sign: string): UnreadableError {
  return new UnreadableError(`${path}.json seems to have changed its format: ${sign}`);
}
