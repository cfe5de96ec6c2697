import { readSync } from 'node:fs';
import { promisify } from 'node:util';
import { constants, inflate, inflateSync, type ZlibOptions } from 'node:zlib';
import { damaged, Message } from './message.js';

// A .osm.pbf file is a series of blobs, each after a small header that gives its type and length.

/** The format's own limits. */
const MAX_HEADER_BYTES = 64 * 1024;
const MAX_BLOB_BYTES = 32 * 1024 * 1024;
const LENGTH_BYTES = 4;
const BLOB_HEADER = { type: 1, length: 3 };
const BLOB = { raw: 1, rawLength: 2, zlib: 3 };
const OTHER_COMPRESSIONS: Record<number, string> = { 4: 'LZMA', 5: 'bzip2', 6: 'LZ4', 7: 'Zstandard' };

export const CONVERT = 'convert it with "osmium cat FILE -o new.osm.pbf"';

const inflateInPool = promisify(inflate);

export interface OpenFile {
  descriptor: number;
  size: number;
}

/** Where a blob lies in the file. */
export interface Span {
  offset: number;
  length: number;
}

export function readSpan({ descriptor }: OpenFile, { offset, length }: Span): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  if (readSync(descriptor, bytes, 0, length, offset) < length) throw cutOff();
  return bytes;
}

export function* listBlobs(file: OpenFile): Generator<Span & { type: string }, undefined> {
  for (let offset = 0; offset < file.size;) {
    const headerLength = readSpan(file, { offset, length: LENGTH_BYTES }).readUInt32BE();
    if (headerLength > MAX_HEADER_BYTES) throw damaged("a block's header is longer than 64 KiB");
    const header = Message.of(readSpan(file, { offset: offset + LENGTH_BYTES, length: headerLength }));
    let type = '';
    let length = 0;
    for (let field; (field = header.nextField());) {
      if (field === BLOB_HEADER.type) type = Buffer.from(header.bytes()).toString();
      else if (field === BLOB_HEADER.length) length = header.integer();
      else header.skip();
    }
    if (type === '' || length <= 0) throw damaged('a block has no type or no length');
    if (length > MAX_BLOB_BYTES) throw damaged('a block is longer than 32 MiB');
    offset += LENGTH_BYTES + headerLength;
    if (offset + length > file.size) throw cutOff();
    yield { type, offset, length };
    offset += length;
  }
}

export function readBlobSync(file: OpenFile, span: Span): Uint8Array {
  const { bytes, rawLength } = readPacked(file, span);
  if (rawLength === undefined) return bytes;
  try {
    return ofLength(rawLength, inflateSync(bytes, inflateOptions(rawLength)));
  } catch {
    throw notInflatable();
  }
}

/** Decompresses on Node's thread pool, so that several blobs can be under way. */
export async function readBlob(file: OpenFile, span: Span): Promise<Uint8Array> {
  const { bytes, rawLength } = readPacked(file, span);
  if (rawLength === undefined) return bytes;
  try {
    return ofLength(rawLength, await inflateInPool(bytes, inflateOptions(rawLength)));
  } catch {
    throw notInflatable();
  }
}

/** `rawLength` is undefined if the bytes are not compressed. */
function readPacked(file: OpenFile, span: Span): { bytes: Uint8Array; rawLength?: number } {
  const blob = Message.of(readSpan(file, span));
  let bytes: Uint8Array | undefined;
  let rawLength = -1;
  for (let field; (field = blob.nextField());) {
    const compression = OTHER_COMPRESSIONS[field];
    if (compression)
      throw new Error(`the file is compressed with ${compression}, and only zlib is supported; ${CONVERT}`);
    if (field === BLOB.raw) return { bytes: blob.bytes() };
    if (field === BLOB.zlib) bytes = blob.bytes();
    else if (field === BLOB.rawLength) rawLength = blob.integer();
    else blob.skip();
  }
  if (!bytes || rawLength < 0) throw damaged('a block lacks its data or its size');
  if (rawLength > MAX_BLOB_BYTES) throw damaged('a block would decompress to more than 32 MiB');
  return { bytes, rawLength };
}

/** One chunk with room to spare takes the whole output, which saves copying it. */
function inflateOptions(rawLength: number): ZlibOptions {
  return { chunkSize: rawLength + constants.Z_MIN_CHUNK, maxOutputLength: rawLength + 1 };
}

function ofLength(length: number, bytes: Buffer): Buffer {
  if (bytes.length !== length) throw notInflatable();
  return bytes;
}

function notInflatable(): Error {
  return damaged('a block does not decompress to its stated size');
}

function cutOff(): Error {
  return new Error('the file is cut off: it ends in the middle of a block; download it again');
}
