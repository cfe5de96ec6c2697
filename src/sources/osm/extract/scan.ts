import { type AnyRecord, isKind } from '../../../model/records.js';
import type { ElementType } from '../ids.js';
import { toRecords } from '../records.js';
import { listBlobs, readBlob, type Span } from './blobs.js';
import { Block } from './block.js';
import type { Element, Position } from './elements.js';
import type { ExtractFile } from './file.js';
import { readHeader } from './header.js';
import { Locator, MAX_NESTING } from './locate.js';
import { Scratch } from './scratch.js';

/** How many blocks are decompressed while one is decoded. */
const READ_AHEAD = 3;
const NO_POSITION = 'It has no position: the extract gives none for it or its parts.';

/**
 * Reads the works of one extract. The first pass gives the nodes and notes the ways and relations. Later passes fetch
 * their parts, from only the blocks that may hold them.
 */
export class Scan {
  /** The first pass's progress. */
  blocksRead = 0;
  readonly blockCount: number = 0;
  /** Works that an editor saved before they were uploaded, and so have no id in OpenStreetMap. */
  withoutId = 0;
  /** The data's own date, so that of two extracts that hold a work, the newer is served. */
  private readonly retrievedAt: number;
  private readonly scratch: Scratch;

  constructor(private readonly file: ExtractFile) {
    this.retrievedAt = Math.min(readHeader(file).takenAt ?? file.modifiedAt, Date.now());
    // Counting the blocks also finds a cut-off file before any time is spent on it.
    for (const blobs = this.dataBlobs(); !blobs.next().done;) this.blockCount++;
    this.scratch = new Scratch();
  }

  /** Gives undefined after each block, so that the caller can report progress or stop. */
  async *records(): AsyncGenerator<AnyRecord | undefined, undefined> {
    const { scratch } = this;
    for await (const [span, block] of this.blocks(this.dataBlobs())) {
      for (const [type, range] of block.idRanges()) scratch.addBlock(type, range, span);
      for (const work of block.works()) {
        if (work.id <= 0) this.withoutId++;
        else if (work.type === 'node') yield this.toArtwork(work, work.position);
        else scratch.addWork(work);
      }
      this.blocksRead++;
      yield;
    }
    for (let depth = 0; depth < MAX_NESTING && (yield* this.findParts('relation'));) depth++;
    yield* this.findParts('way');
    yield* this.findParts('node');
    if (this.file.hasChanged()) throw new Error('the file changed while it was being read');
    for (const work of scratch.works())
      yield this.toArtwork(work, new Locator(scratch).locate(work.type, work.id));
    yield* scratch.artists();
  }

  close(): void {
    this.scratch.close();
  }

  /** The format tells readers to pass over blobs of unknown types. */
  private *dataBlobs(): Generator<Span> {
    for (const blob of listBlobs(this.file)) if (blob.type === 'OSMData') yield blob;
  }

  /** One pass for the missing parts of a type. Returns whether it found any. */
  private async *findParts(type: ElementType): AsyncGenerator<undefined, boolean> {
    const { scratch } = this;
    let hasFound = false;
    for await (const [{ range }, block] of this.blocks(scratch.blocksToSearch(type))) {
      for (const part of block.select(type, scratch.missingTest(type, range))) {
        scratch.addPart(part);
        hasFound = true;
      }
      yield;
    }
    return hasFound;
  }

  private async *blocks<S extends Span>(spans: Iterable<S>): AsyncGenerator<[S, Block]> {
    const queue: Promise<[S, Block]>[] = [];
    for (const span of spans) {
      const reading = readBlob(this.file, span).then((bytes): [S, Block] => [span, new Block(bytes)]);
      // A failure is thrown when the block's turn comes.
      reading.catch(() => undefined);
      const next = queue.push(reading) > READ_AHEAD ? queue.shift() : undefined;
      if (next) yield await next;
    }
    for (const reading of queue) yield await reading;
  }

  /** The work's artists are held back, since other works may name them too. */
  private toArtwork(
    { type, id, tags }: Pick<Element, 'type' | 'id' | 'tags'>,
    position: Position | undefined,
  ): AnyRecord | undefined {
    const [lon, lat] = position?.map((degrees) => Math.round(degrees * 1e9) / 1e9) ?? [];
    const [artwork, ...artists] = toRecords({ type, id, tags, lat, lon }, this.retrievedAt);
    if (!position) artwork?.warnings.push(NO_POSITION);
    for (const artist of artists) if (isKind(artist, 'artist')) this.scratch.addArtist(artist);
    return artwork;
  }
}
