import type { HttpClient } from '../../../upstream/http-client.js';
import type { Content } from '../bytes.js';
import { PortalClient } from './client.js';
import { collectPages, type CollectOptions } from './collect-pages.js';
import type { Page, Portal } from './portal.js';
import { PORTALS } from './portals.js';

/** Everything at an address: a plain file, or each page that a portal has. */
export async function download(address: string, http: HttpClient, options: CollectOptions): Promise<Content> {
  const url = URL.parse(address);
  // The address is left out, as it may hold a password.
  if (!url) throw new Error('the address is not a valid URL');
  return collectPages(pagesAt(url, new PortalClient(url, http, options.maxBytes)), options);
}

async function* pagesAt(url: URL, client: PortalClient): AsyncGenerator<Page, void> {
  const known = portalAt(url);
  if (known) return yield* known.pages(url, client);

  const reply = await client.get(url, 'text/csv, application/geo+json, */*');
  // A short link may lead to a portal.
  const redirected = portalAt(reply.url);
  if (redirected) return yield* redirected.pages(reply.url, client);

  const recognised = PORTALS.find((portal) => portal.matchesReply?.(reply));
  if (recognised) yield* recognised.pages(reply.url, client, reply);
  else yield { bytes: reply.bytes };
}

function portalAt(url: URL): Portal | undefined {
  return PORTALS.find((portal) => portal.matchesAddress(url));
}
