import type { PortalClient, PortalReply } from './client.js';

/** How many rows a call asks for. A server may give fewer, so a short page is never taken for the last. */
export const PAGE_SIZE = 1000;

export interface Page {
  bytes: Buffer;
  /** Absent for a whole file, which is passed on unparsed. */
  rows?: unknown[];
  /** True if each row holds an id, so that two equal rows are one row sent twice. */
  hasIds?: boolean;
  /** The number of rows on all pages, where the portal states it. */
  total?: number;
}

export interface Portal {
  /** For addresses that no plain file would have. */
  matchesAddress(url: URL): boolean;
  /** Recognizes the portal by a reply. Every plain file is tested too, so this must not parse the body. */
  matchesReply?(reply: PortalReply): boolean;
  /**
   * A name for `--file`. A source's id comes from its name, so an address that gives CSV or GeoJSON as it stands gets
   * none here: it keeps the id of its file name, under which its works have been published.
   */
  nameOf?(url: URL): string | undefined;
  /** Yields every page, or throws where it cannot go on. `first` is the reply that `matchesReply` accepted. */
  pages(url: URL, client: PortalClient, first?: PortalReply): AsyncGenerator<Page, void>;
}
