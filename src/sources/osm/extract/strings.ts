import { WORK_TAGS } from '../lifecycle.js';
import { damaged, type Message } from './message.js';

/** OpenStreetMap allows 255 characters. */
const MAX_STRING_BYTES = 4096;
const MAX_STRINGS = 4_000_000;
const STRING_FIELD = 1;
const WORDS = [...new Set(WORK_TAGS.flat())].map((word) => ({ word, bytes: Buffer.from(word) }));

const decoder = new TextDecoder();

/** A block's string table. Tags and roles are indexes into it, and only those of works are decoded. */
export class StringTable {
  /** False if no element of the block can be a work. */
  readonly hasWorkTags: boolean;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** The words of WORK_TAGS by index. A table may hold a word more than once. */
  private readonly words = new Map<number, string>();

  constructor(
    private readonly block: Uint8Array,
    table: Message,
  ) {
    for (let field; (field = table.nextField());) {
      if (field === STRING_FIELD) this.add(table.passBytes(), table.offset);
      else table.skip();
    }
    const found = new Set(this.words.values());
    this.hasWorkTags = WORK_TAGS.some(([key, value]) => found.has(key) && found.has(value));
  }

  isWorkTag(keyIndex: number, valueIndex: number): boolean {
    const key = this.words.get(keyIndex);
    return (
      key !== undefined && WORK_TAGS.some((tag) => tag[0] === key && tag[1] === this.words.get(valueIndex))
    );
  }

  at(index: number): string {
    const [start, end] = [this.starts[index], this.ends[index]];
    if (start === undefined || end === undefined) throw damaged('a tag is not in the string table');
    if (end - start > MAX_STRING_BYTES) throw damaged(`a tag is longer than ${MAX_STRING_BYTES} bytes`);
    return decoder.decode(this.block.subarray(start, end));
  }

  private add(start: number, end: number): void {
    const { block } = this;
    for (const { word, bytes } of WORDS) {
      if (bytes.length === end - start && bytes[0] === block[start] && bytes.compare(block, start, end) === 0)
        this.words.set(this.starts.length, word);
    }
    this.ends.push(end);
    if (this.starts.push(start) > MAX_STRINGS) throw damaged('a string table is too long');
  }
}
