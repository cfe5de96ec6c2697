import { lazy } from '../../../util/lists.js';
import { ELEMENT_TYPES, type ElementType } from '../ids.js';
import type { Element, OsmTags, Position } from './elements.js';
import { damaged, Message } from './message.js';
import { StringTable } from './strings.js';

const BLOCK = { strings: 1, group: 2, granularity: 17, latitudeOffset: 19, longitudeOffset: 20 };
const GROUP: Record<number, Layout | undefined> = { 1: 'node', 2: 'dense', 3: 'way', 4: 'relation' };
const ID = 1;
const TAGS = { keys: 2, values: 3 };
const NODE = { latitude: 8, longitude: 9, denseTags: 10 };
const WAY = { nodes: 8, latitudes: 9, longitudes: 10 };
const RELATION = { ids: 9, types: 10 };
const LAST_FIELD = 10;

/** OpenStreetMap allows 2,000 nodes in a way and 32,000 members in a relation. */
const MAX_MEMBERS = 100_000;
const MAX_TAGS = 5000;
const EMPTY = Message.of();

/** Dense nodes are stored together, as one list for each property. */
type Layout = ElementType | 'dense';
export type IdRange = [first: number, last: number];

/** An element's message, with its lists still packed. */
interface Fields {
  numbers: (number | undefined)[];
  lists: (Message | undefined)[];
}

/** A decompressed data block. Its elements are decoded only as they are asked for. */
export class Block {
  private readonly strings: () => StringTable;
  private readonly granularity: number = 100;
  private readonly latitudeOffset: number = 0;
  private readonly longitudeOffset: number = 0;

  constructor(private readonly bytes: Uint8Array) {
    const block = Message.of(bytes);
    let table: Message | undefined;
    for (let field; (field = block.nextField());) {
      if (field === BLOCK.strings) table = block.message();
      else if (field === BLOCK.granularity) this.granularity = block.integer();
      else if (field === BLOCK.latitudeOffset) this.latitudeOffset = block.integer();
      else if (field === BLOCK.longitudeOffset) this.longitudeOffset = block.integer();
      else block.skip();
    }
    const found = table;
    if (!found || this.granularity <= 0) throw damaged('a block lacks its string table or its granularity');
    this.strings = lazy(() => new StringTable(bytes, found));
  }

  /** The lowest and highest id of each type, by which later passes skip the block. */
  idRanges(): Map<ElementType, IdRange> {
    const ranges = new Map<ElementType, IdRange>();
    for (const [layout, message] of this.messages()) {
      const type = layout === 'dense' ? 'node' : layout;
      let range = ranges.get(type);
      if (!range) ranges.set(type, (range = [Infinity, -Infinity]));
      if (layout !== 'dense') widen(range, readId(layout, message));
      else
        for (let ids = list(readFields(message), ID), id = 0; ids.hasMore;)
          widen(range, (id += ids.signed()));
    }
    return ranges;
  }

  *works(): Generator<Element> {
    if (!this.strings().hasWorkTags) return;
    for (const [layout, message] of this.messages()) {
      const fields = readFields(message.copy(), layout);
      if (layout === 'dense') yield* this.denseNodes(fields);
      else if (this.isWork(fields)) yield this.element(layout, readId(layout, message), fields);
    }
  }

  *select(type: ElementType, isWanted: (id: number) => boolean): Generator<Element> {
    for (const [layout, message] of this.messages()) {
      if (layout === 'dense' && type === 'node') yield* this.denseNodes(readFields(message), isWanted);
      if (layout !== type) continue;
      const id = readId(type, message.copy());
      if (isWanted(id)) yield this.element(type, id, readFields(message, type));
    }
  }

  private *messages(): Generator<[Layout, Message]> {
    const block = Message.of(this.bytes);
    for (let field; (field = block.nextField());) {
      if (field !== BLOCK.group) {
        block.skip();
        continue;
      }
      for (let group = block.message(), member; (member = group.nextField());) {
        const layout = GROUP[member];
        if (layout) yield [layout, group.message()];
        else group.skip();
      }
    }
  }

  /** With `isWanted`, those nodes without their tags. Otherwise the works. */
  private *denseNodes(fields: Fields, isWanted?: (id: number) => boolean): Generator<Element> {
    const [ids, tagList] = [list(fields, ID), list(fields, NODE.denseTags)];
    const [latitudes, longitudes] = [list(fields, NODE.latitude), list(fields, NODE.longitude)];
    const hasTags = !isWanted && tagList.hasMore;
    for (let id = 0, latitude = 0, longitude = 0; ids.hasMore;) {
      id += ids.signed();
      latitude += latitudes.signed();
      longitude += longitudes.signed();
      const tags = hasTags ? this.nextDenseWorkTags(tagList) : undefined;
      if (tags ?? isWanted?.(id))
        yield { type: 'node', id, tags: tags ?? {}, position: this.position(longitude, latitude) };
    }
    const used = hasTags ? [latitudes, longitudes, tagList] : [latitudes, longitudes];
    if (used.some(({ hasMore }) => hasMore)) throw unevenLists();
  }

  /** Each node's keys and values alternate, and end with a 0. Undefined if the node is not a work. */
  private nextDenseWorkTags(tagList: Message): OsmTags | undefined {
    let key = tagList.integer();
    if (key === 0) return undefined;
    const pairs: [number, number][] = [];
    for (; key !== 0; key = tagList.integer())
      if (pairs.push([key, tagList.integer()]) > MAX_TAGS) throw tooMany('tags');
    const strings = this.strings();
    return pairs.some((pair) => strings.isWorkTag(pair[0], pair[1])) ? this.tags(pairs) : undefined;
  }

  private isWork(fields: Fields): boolean {
    const strings = this.strings();
    const [keys, values] = [list(fields, TAGS.keys), list(fields, TAGS.values)];
    while (keys.hasMore) if (strings.isWorkTag(keys.integer(), values.integer())) return true;
    return false;
  }

  private element(type: ElementType, id: number, fields: Fields): Element {
    const keys = integers(list(fields, TAGS.keys));
    if (keys.length > MAX_TAGS) throw tooMany('tags');
    const tags = this.tags(zip(keys, integers(list(fields, TAGS.values))));
    if (type === 'node') {
      const [longitude, latitude] = [fields.numbers[NODE.longitude], fields.numbers[NODE.latitude]];
      if (longitude === undefined || latitude === undefined) throw damaged('a node has no position');
      return { type, id, tags, position: this.position(longitude, latitude) };
    }
    if (type === 'way') {
      const nodes = fromDeltas(list(fields, WAY.nodes));
      const located = zip(fromDeltas(list(fields, WAY.longitudes)), fromDeltas(list(fields, WAY.latitudes)));
      if (located.length > 0 && located.length !== nodes.length) throw unevenLists();
      return { type, id, tags, nodes, positions: located.map((pair) => this.position(...pair)) };
    }
    const listed = zip(integers(list(fields, RELATION.types)), fromDeltas(list(fields, RELATION.ids)));
    const members = listed.map(([code, member]) => ({ type: memberType(code), id: member }));
    return { type, id, tags, members, isArea: tags.type === 'multipolygon' || tags.type === 'boundary' };
  }

  private tags(pairs: [number, number][]): OsmTags {
    const strings = this.strings();
    return Object.fromEntries(pairs.map(([key, value]) => [strings.at(key), strings.at(value)]));
  }

  /** Undefined if it is off the globe, which is how writers mark an unknown position. */
  private position(storedLongitude: number, storedLatitude: number): Position | undefined {
    const longitude = (this.longitudeOffset + this.granularity * storedLongitude) / 1e9;
    const latitude = (this.latitudeOffset + this.granularity * storedLatitude) / 1e9;
    return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90 ? [longitude, latitude] : undefined;
  }
}

function readId(type: ElementType, message: Message): number {
  for (let field; (field = message.nextField());) {
    if (field === ID) return type === 'node' ? message.signed() : message.integer();
    message.skip();
  }
  throw damaged(`a ${type} has no id`);
}

function readFields(message: Message, layout: Layout = 'dense'): Fields {
  const fields: Fields = { numbers: [], lists: [] };
  for (let field; (field = message.nextField());) {
    if (field > LAST_FIELD || (field === ID && layout !== 'dense')) message.skip();
    else if (layout === 'node' && field >= NODE.latitude) fields.numbers[field] = message.signed();
    else if (fields.lists[field])
      throw new Error('the file splits a list into several fields, which is not supported');
    else fields.lists[field] = message.message();
  }
  return fields;
}

function list({ lists }: Fields, field: number): Message {
  return lists[field]?.copy() ?? EMPTY;
}

function integers(packed: Message): number[] {
  const values: number[] = [];
  while (packed.hasMore) if (values.push(packed.integer()) > MAX_MEMBERS) throw tooMany('members or tags');
  return values;
}

/** Decodes a list that stores each value as its difference from the one before. */
function fromDeltas(packed: Message): number[] {
  const values: number[] = [];
  for (let sum = 0; packed.hasMore;)
    if (values.push(exact((sum += packed.signed()))) > MAX_MEMBERS) throw tooMany('members');
  return values;
}

function zip(first: number[], second: number[]): [number, number][] {
  if (first.length !== second.length) throw unevenLists();
  return first.map((value, index) => [value, second[index] ?? 0]);
}

function widen(range: IdRange, id: number): void {
  if (id < range[0]) range[0] = exact(id);
  if (id > range[1]) range[1] = exact(id);
}

function exact(value: number): number {
  if (!Number.isSafeInteger(value)) throw damaged('a number is too large');
  return value;
}

function memberType(code: number): ElementType {
  const type = ELEMENT_TYPES[code];
  if (!type) throw damaged("a relation's member has an unknown type");
  return type;
}

function unevenLists(): Error {
  return damaged("an element's lists differ in length");
}

function tooMany(what: string): Error {
  return damaged(`an element has more ${what} than OpenStreetMap allows`);
}
