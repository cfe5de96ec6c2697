import { PbfReader } from 'pbf';

const WIRE_TYPE = { varint: 0, fixed64: 1, bytes: 2, fixed32: 5 };
const LONGEST_VARINT = 10;

export function damaged(problem: string): Error {
  return new Error(`the file is damaged: ${problem}`);
}

/** One Protocol Buffers message or packed list. It checks the lengths and wire types, which `pbf` takes on trust. */
export class Message {
  private type = WIRE_TYPE.varint;

  private constructor(
    private readonly reader: PbfReader,
    private position: number,
    private readonly end: number,
  ) {}

  static of(bytes: Uint8Array = new Uint8Array()): Message {
    return new Message(new PbfReader(bytes), 0, bytes.length);
  }

  /** Counted from the start of the outermost message. */
  get offset(): number {
    return this.position;
  }

  get hasMore(): boolean {
    return this.position < this.end;
  }

  /** The next field's number, or 0 at the end. The caller then reads the value or calls `skip`. */
  nextField(): number {
    if (!this.hasMore) return 0;
    const key = this.varint(false);
    if (key < 8 || key >= 2 ** 32) throw damaged('a field has no valid number');
    this.type = key & 7;
    return key >>> 3;
  }

  /** An int32, int64 or enum. */
  integer(): number {
    this.expect(WIRE_TYPE.varint);
    return this.varint(true);
  }

  /** An sint64. */
  signed(): number {
    this.expect(WIRE_TYPE.varint);
    const zigzag = this.varint(false);
    if (zigzag < 2 ** 32) return (zigzag >>> 1) ^ -(zigzag & 1);
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  bytes(): Uint8Array {
    const start = this.passBytes();
    return this.reader.buf.subarray(start, this.position);
  }

  /** A nested message or a packed list. */
  message(): Message {
    const start = this.passBytes();
    return new Message(this.reader, start, this.position);
  }

  /** The same bytes, to be read again from here. */
  copy(): Message {
    return new Message(this.reader, this.position, this.end);
  }

  skip(): void {
    if (this.type === WIRE_TYPE.varint) this.varint(true, false);
    else if (this.type === WIRE_TYPE.fixed64) this.advance(8);
    else if (this.type === WIRE_TYPE.fixed32) this.advance(4);
    else this.passBytes();
  }

  /** Moves past a field of bytes, and returns the offset of their start. */
  passBytes(): number {
    this.expect(WIRE_TYPE.bytes);
    const length = this.varint(false);
    this.advance(length);
    return this.position - length;
  }

  private advance(length: number): void {
    if (length > this.end - this.position) throw damaged('a field is longer than its message');
    this.position += length;
  }

  private expect(type: number): void {
    if (this.type !== type) throw damaged('a field has the wrong type');
  }

  private varint(isSigned: boolean, mustBeExact = true): number {
    const { reader, position } = this;
    const last = Math.min(this.end, position + LONGEST_VARINT);
    let next = position;
    while (next < last && (reader.buf[next] ?? 0) > 0x7f) next++;
    if (next >= last) throw damaged('a number or a list ends too soon');
    this.position = next + 1;
    reader.pos = position;
    const value = reader.readVarint(isSigned);
    if (mustBeExact && Math.abs(value) > Number.MAX_SAFE_INTEGER) throw damaged('a number is too large');
    return value;
  }
}
