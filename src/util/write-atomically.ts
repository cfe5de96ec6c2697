import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';

const PIECE_LENGTH = 1 << 20;

/** A reader, or a restart after a crash, sees the old file or the new one, never a part. */
export async function writeAtomically(path: string, text: string): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    await writeFile(draft, piecesOf(text));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error;
  }
}

/** Encoding a large text in one go would hold up requests, and take as much memory again. */
function* piecesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length;) {
    const cut = start + PIECE_LENGTH;
    const splitsPair = (text.codePointAt(cut - 1) ?? 0) > 0xffff;
    const end = splitsPair ? cut + 1 : cut;
    yield text.slice(start, end);
    start = end;
  }
}
