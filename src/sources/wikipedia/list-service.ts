import { LRUCache } from 'lru-cache';
import { InputError } from '../../model/errors.js';
import { append, isDefined } from '../../util/lists.js';
import type { AnyRecord } from '../../model/records.js';
import type { Attribute } from '../../model/values.js';
import type { Lookup } from '../source.js';
import { type ListItem, type ListSummary, WikipediaLists } from '../wikipedia-lists.js';
import { LIST_ALIASES } from './built-in-lists.js';
import { type JoinedItem, toExtractorItem } from './extract/join-items.js';
import type { List } from './list.js';
import { rowAddressOf } from './mapping/ids.js';
import type { FoundRow } from './row-finder.js';
import type { ListPage } from './source-pages.js';

type Extend = (row: FoundRow) => Promise<JoinedItem>;

export class ListService extends WikipediaLists {
  readonly lists: readonly ListSummary[];
  private readonly byId: ReadonlyMap<string, List>;
  /** The page of each entity id that was handed out, since not every id names its row. */
  private readonly pagesOfEntities = new LRUCache<string, string>({ max: 20_000 });

  constructor(lists: readonly List[]) {
    super();
    this.byId = new Map(lists.map((list) => [list.chosen.definition.id, list]));
    this.lists = lists.map(({ chosen: { definition } }) => ({ id: definition.id, title: definition.title }));
  }

  find(listId: string): ListSummary | undefined {
    const found = this.named(listId)?.chosen.definition.id;
    return this.lists.find(({ id }) => id === found);
  }

  async lookup(listId: string, ids: readonly string[]): Promise<(ListItem | undefined)[]> {
    const list = this.list(listId);
    const found = await list.find(ids);
    const items = await this.toItems(list, [...found.values()]);
    const byId = new Map([...found.keys()].map((id, index) => [id, items[index]]));
    return ids.map((id) => byId.get(id));
  }

  async items(listId: string, page: string | undefined): Promise<ListItem[]> {
    const list = this.list(listId);
    if (page === undefined && !list.isBounded)
      throw new InputError('page', `is needed for ${listId}, which is not loaded whole`);
    return this.toItems(list, await list.rows(page === undefined ? undefined : [page]));
  }

  async extractorItems(
    listId: string,
    ids: readonly string[],
    { loadRaw, loadRendered }: { loadRaw: boolean; loadRendered: boolean },
  ): Promise<object[]> {
    const found = await this.list(listId).find(ids, { rendered: loadRendered });
    const rows = ids.map((id) => found.get(id)).filter(isDefined);
    const items = await Promise.all(rows.map(extender({ rendered: loadRendered, wikidata: true })));
    return items.map(({ rawRow, renderedRow, ...item }) =>
      toExtractorItem({
        ...item,
        rawRow: loadRaw ? rawRow : undefined,
        renderedRow: loadRendered ? renderedRow : undefined,
      }),
    );
  }

  /** The Artworks and Landmarks of lists that are not loaded whole. The other lists' are in the index already. */
  async entities(ids: readonly string[]): Promise<Map<string, Lookup>> {
    const byList = new Map<List, { asked: string; id: string }[]>();
    for (const asked of ids) {
      const [, prefix = '', name = '', key = ''] =
        /^([^:]+:(?:art|landmark):)([^/]+)(\/.*)$/s.exec(asked) ?? [];
      const list = this.named(name);
      if (!list?.chosen.mapping) continue;
      const id = prefix + list.chosen.definition.id + key;
      // The index has the records of a list that is loaded whole, but not under the list's alias.
      if (!list.chosen.whole || id !== asked) append(byList, list, { asked, id });
    }
    const answers = new Map<string, Lookup>();
    for (const [list, wanted] of byList) {
      const rows = await this.rowsToMap(
        list,
        wanted.map(({ id }) => id),
      );
      const found = new Map(
        [...(await list.entitiesOf(rows)).values()].map(({ id, records }) => [id, records]),
      );
      for (const { asked, id } of wanted) {
        const records = found.get(id);
        const record = records?.get(id);
        if (records && record) answers.set(asked, { id, records: [record, ...artistsOf(record, records)] });
      }
    }
    return answers;
  }

  /** The rows to map in order to find these entities, if they still exist. */
  private async rowsToMap(list: List, entityIds: readonly string[]): Promise<FoundRow[]> {
    if (list.isBounded) return list.rows();
    const titles = new Set<string>();
    const rowIds: string[] = [];
    for (const id of entityIds) {
      const page = this.pagesOfEntities.get(id);
      const address = page === undefined ? rowAddressOf(id) : { page };
      if (address && 'page' in address) titles.add(address.page);
      else if (address) rowIds.push(address.rowId);
    }
    return [...(await list.rows([...titles])), ...(await list.find(rowIds)).values()];
  }

  private async toItems(list: List, rows: readonly FoundRow[]): Promise<ListItem[]> {
    const { definition, mapping, whole } = list.chosen;
    const entities = await list.entitiesOf(rows);
    const extend = extender({ rendered: true, wikidata: false });
    return rows.map((row) => {
      const { id: key, aliases, page, index, url, rawRow } = row.item;
      const id = entities.get(row)?.id;
      if (id !== undefined && !whole) this.pagesOfEntities.set(id, page);
      return {
        list: definition.id,
        key,
        aliases,
        page,
        index,
        url,
        raw: [...(rawRow?.raw ?? [])].map(([name, value]) => ({ name, value })),
        rendered: async () => renderedAttributes(await extend(row)),
        entity:
          id === undefined ? undefined : { kind: mapping?.kind === 'landmark' ? 'landmark' : 'art', id },
      };
    });
  }

  /** An operator's own list outranks an alias of the same name. */
  private named(id: string): List | undefined {
    return this.byId.get(id) ?? this.byId.get(LIST_ALIASES.get(id) ?? id);
  }

  private list(id: string): List {
    const list = this.named(id);
    if (!list) throw new InputError('id', `names no list; the lists are ${[...this.byId.keys()].join(', ')}`);
    return list;
  }
}

/** Completes rows, with each page extended once. */
function extender(parts: { rendered: boolean; wikidata: boolean }): Extend {
  const extended = new Map<ListPage, Promise<ListPage>>();
  return async ({ pages, page, item }) => {
    const pending = extended.get(page) ?? pages.extend(page, parts);
    extended.set(page, pending);
    const isSame = ({ index, rawRow }: JoinedItem): boolean =>
      index === item.index && !rawRow === !item.rawRow;
    return (await pending).items.find(isSame) ?? item;
  };
}

/** An image is given as its file's name. */
function renderedAttributes({ renderedRow }: JoinedItem): Attribute[] {
  return [...(renderedRow?.rendered ?? [])].map(([name, value]) => ({
    name,
    value: typeof value === 'string' ? value : value.id,
  }));
}

function artistsOf(record: AnyRecord, records: ReadonlyMap<string, AnyRecord>): AnyRecord[] {
  return record.kind === 'art'
    ? record.credits.map(({ artist }) => records.get(artist)).filter(isDefined)
    : [];
}
