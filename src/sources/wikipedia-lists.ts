import type { ArtworkRecord, LandmarkRecord } from '../model/records.js';
import type { Attribute } from '../model/values.js';

export interface ListSummary {
  id: string;
  title: string;
}

export interface ListItem {
  list: string;
  /** The row's primary id, as the list's definition makes it. */
  key: string;
  aliases: string[];
  page: string;
  /** From 0, within the page. */
  index: number;
  url: string;
  /** Template parameters, as wikitext. */
  raw: Attribute[];
  /** The definition's rendered fields. Fetches the rendered page unless it is cached. */
  rendered(): Promise<Attribute[]>;
  /** The Artwork or Landmark that the row maps to, if the definition has a mapping. */
  entity?: Pick<ArtworkRecord | LandmarkRecord, 'kind' | 'id'>;
}

/** Rows of Wikipedia lists, as rows. Methods throw when the wiki fails and nothing is cached. */
export abstract class WikipediaLists {
  abstract readonly lists: readonly ListSummary[];

  /** By its id or an alias of it. Every method takes either. */
  abstract find(list: string): ListSummary | undefined;

  /** By row id, alias, Wikidata id or "<page>#<index>": one result for each id, in order. */
  abstract lookup(list: string, ids: readonly string[]): Promise<(ListItem | undefined)[]>;

  /** The rows of one page, or of all. Throws an InputError on `page` for all of a list that is not loaded whole. */
  abstract items(list: string, page: string | undefined): Promise<ListItem[]>;

  /** The items that exist, in wikipedia-list-extractor's JSON. */
  abstract extractorItems(
    list: string,
    ids: readonly string[],
    options: { loadRaw: boolean; loadRendered: boolean },
  ): Promise<object[]>;
}
