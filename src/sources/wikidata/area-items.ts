import { z } from 'zod';
import { type Area, isCitySized } from '../../model/area.js';
import type { BoundingBox } from '../../model/values.js';
import { ReplyTimeout } from '../../upstream/http-client.js';
import { UpstreamError } from '../../upstream/upstream-error.js';
import { boxKey, fetchInBoxes, longestSide } from '../areas/boxes.js';
import type { Pages } from '../source.js';
import { QueryTimeout } from '../wikimedia/query-service.js';
import { artworksOfRegion, countriesWithCode, type PagedQuery, type Region } from './area-queries.js';
import { constituentsOf } from './country.js';
import type { SparqlDialect } from './dialect.js';
import { artworksIn } from './queries.js';
import type { Select } from './sparql.js';

const ITEMS_PER_QUERY = 5000;
/** Blazegraph visits every item in a box, where other services start from the artworks. */
const BOX_KILOMETRES: Record<SparqlDialect, number> = { blazegraph: 30, standard: 500 };
/** A box this small that times out shows an overloaded service, which more queries would not help. */
const SMALLEST_SLOW_KILOMETRES = 5;

const numbersSchema = z.array(z.number());
const boxPageSchema = z.object({ numbers: numbersSchema, isWhole: z.boolean() });
const listPageSchema = z.object({ numbers: numbersSchema, last: z.number().optional() });

interface ItemSearch {
  select: Select;
  dialect: SparqlDialect;
  pages: Pages;
  /** Called after each query. */
  onPage(): void;
  itemsPerQuery?: number;
}

/** The items of an area's artworks, oldest first. `failedPages` names the parts that could not be listed whole. */
export async function itemsIn(
  area: Area,
  search: ItemSearch,
): Promise<{ items: string[]; failedPages: string[] }> {
  const found = new Set<number>();
  const add = (numbers: readonly number[]): void => {
    for (const number of numbers) found.add(number);
    search.onPage();
  };
  let failedPages: string[] = [];
  if (isCitySized(area)) {
    failedPages = await fetchInBoxes(area.bounds, {
      kilometres: BOX_KILOMETRES[search.dialect],
      async fetch(box) {
        const page = await search.pages.get(boxKey(box), boxPageSchema, () => searchBox(box, search));
        add(page.numbers);
        return page.isWhole;
      },
    });
  } else {
    for (const query of artworksOfRegion(await regionOf(area, search), search.dialect))
      await listAll(query, search, add);
  }
  return { items: [...found].sort((a, b) => a - b).map((number) => `Q${number}`), failedPages };
}

async function searchBox(
  box: BoundingBox,
  { select, dialect, itemsPerQuery = ITEMS_PER_QUERY }: ItemSearch,
): Promise<z.infer<typeof boxPageSchema>> {
  try {
    // The limit has room to spare, since rows that are not items use it up unseen.
    const rows = await select(artworksIn([box], 2 * itemsPerQuery, dialect));
    return { numbers: rows.map(numberOf), isWhole: rows.length < itemsPerQuery };
  } catch (error) {
    const isSlow = error instanceof QueryTimeout || error instanceof ReplyTimeout;
    if (!isSlow || dialect === 'standard' || longestSide(box) <= SMALLEST_SLOW_KILOMETRES) throw error;
    return { numbers: [], isWhole: false };
  }
}

async function regionOf(area: Area, { select, pages }: ItemSearch): Promise<Region> {
  if (area.type !== 'country') return area.type === 'world' ? {} : { bounds: area.bounds };
  const numbers = await pages.get('country', numbersSchema, async () => {
    const rows = await select(countriesWithCode(area.country));
    if (rows.length === 0) throw new UpstreamError(`Wikidata has no country with the code ${area.country}`);
    return rows.map(numberOf);
  });
  const countries = [...numbers.map((number) => `Q${number}`), ...constituentsOf(area.country)];
  return { countries, bounds: area.bounds };
}

/** Only an empty page ends the list. A short one may have met a limit of the service's own. */
async function listAll(
  query: PagedQuery,
  { select, pages, itemsPerQuery = ITEMS_PER_QUERY }: ItemSearch,
  add: (numbers: readonly number[]) => void,
): Promise<void> {
  const fetchPage = async (after: number): Promise<z.infer<typeof listPageSchema>> => {
    const rows = await select(query(after, itemsPerQuery));
    const numbers = rows.map(numberOf);
    if (numbers.some((number, index) => number <= (numbers[index - 1] ?? after)))
      throw new UpstreamError('the query service gave a page out of order, so items may be missing');
    return { numbers: rows.filter(({ unwanted }) => unwanted !== '1').map(numberOf), last: numbers.at(-1) };
  };
  for (let after: number | undefined = 0; after !== undefined;) {
    const from: number = after;
    const page = await pages.get(query(from, itemsPerQuery), listPageSchema, () => fetchPage(from));
    add(page.numbers);
    after = page.last;
  }
}

function numberOf({ item }: { item: string }): number {
  return Number(item.slice(1));
}
