import { crc32 } from 'node:zlib';
import { Gunzip, Inflate } from 'fflate';
import type { ZipEntry } from './list-zip.js';

const MAX_MEGABYTES = 256;
/** Deflate expands by at most 1,032 times, so one step passes the limit by at most 17 MB. */
const STEP_BYTES = 16 * 1024;
const [STORED, DEFLATED] = [0, 8];

/** Unpacks one file's archives, nested ones too, under one limit. It counts real bytes, as declared sizes can lie. */
export class Unpacker {
  private unpacked = 0;

  unzip({ name, method, isEncrypted, checksum, packed }: ZipEntry): Buffer {
    if (isEncrypted)
      throw new Error(`"${name}" in the zip has a password; unpack it and give the file itself`);
    if (method !== STORED && method !== DEFLATED) {
      throw new Error(`"${name}" in the zip is not packed with Deflate; unpack it and give the file itself`);
    }
    const bytes = method === STORED ? packed : this.stream(packed, Inflate);
    if (method === STORED) this.count(bytes.length);
    if (crc32(bytes) !== checksum) throw damaged();
    return bytes;
  }

  gunzip(packed: Buffer): Buffer {
    const bytes = this.stream(packed, Gunzip);
    // fflate checks nothing. The trailer describes the last member, which is all of an ordinary gzip.
    const size = packed.length < 18 ? Infinity : packed.readUInt32LE(packed.length - 4);
    const isSound =
      size <= bytes.length &&
      crc32(bytes.subarray(bytes.length - size)) === packed.readUInt32LE(packed.length - 8);
    if (!isSound) throw damaged();
    return bytes;
  }

  private stream(packed: Buffer, Decoder: typeof Inflate | typeof Gunzip): Buffer {
    const chunks: Uint8Array[] = [];
    const decoder = new Decoder((chunk: Uint8Array) => chunks.push(chunk));
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      const before = chunks.length;
      try {
        decoder.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
      } catch (error) {
        throw damaged(error);
      }
      for (const chunk of chunks.slice(before)) this.count(chunk.length);
    }
    return Buffer.concat(chunks);
  }

  private count(bytes: number): void {
    this.unpacked += bytes;
    if (this.unpacked > MAX_MEGABYTES * 1024 * 1024) {
      throw new Error(`it unpacks to more than the limit of ${MAX_MEGABYTES} MB`);
    }
  }
}

function damaged(cause?: unknown): Error {
  return new Error('the archive is cut short or damaged; download it again', { cause });
}
