import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { codeOf, messageOf, SetupError } from '../../model/errors.js';
import { recordSchema } from '../../model/records.js';
import { sourceInfoSchema } from '../../model/source-info.js';
import { writeAtomically } from '../../util/write-atomically.js';
import { decodeFile } from '../../normalize/decode-file.js';
import { faultOfId, REPEATED_ID } from '../validate.js';

const FORMAT = 'plinth-snapshot';
const VERSION = 1;

export const SNAPSHOT_MESSAGE = 'Served from a snapshot.';

const headSchema = z.object({ format: z.literal(FORMAT), version: z.number() });
const sourceSchema = z
  .object({ info: sourceInfoSchema, refreshedAt: z.number(), records: z.array(recordSchema) })
  .superRefine(({ info, records }, context) => {
    const taken = new Set<string>();
    for (const [index, record] of records.entries()) {
      const message = faultOfId(record, info.id) ?? (taken.has(record.id) ? REPEATED_ID : undefined);
      if (message !== undefined)
        context.addIssue({ code: 'custom', path: ['records', index, 'id'], message });
      taken.add(record.id);
    }
  });
const bodySchema = z.object({
  sources: z
    .array(sourceSchema)
    .refine(
      (sources) => new Set(sources.map(({ info }) => info.id)).size === sources.length,
      'a source is listed twice',
    ),
});

export type SnapshotSource = z.infer<typeof sourceSchema>;

export async function writeJsonSnapshot(path: string, sources: SnapshotSource[]): Promise<void> {
  try {
    await writeAtomically(path, JSON.stringify({ format: FORMAT, version: VERSION, sources }));
  } catch (error) {
    throw unwritable(path, error);
  }
}

export function unwritable(path: string, error: unknown): SetupError {
  const code = codeOf(error) ?? '';
  const known = { EISDIR: 'it is a folder', ENOENT: 'its folder does not exist' }[code];
  const reason = known ?? (/^E[A-Z]+$/.test(code) ? code : messageOf(error));
  return new SetupError(`Cannot write the snapshot ${path}: ${reason}.`);
}

export async function readJsonSnapshot(path: string): Promise<SnapshotSource[]> {
  const refuse = (reason: string): SetupError =>
    new SetupError(`Cannot read the snapshot ${path}: ${reason}.`);
  let json: unknown;
  try {
    json = JSON.parse(decodeFile(await readFile(path)));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw refuse('there is no such file');
    if (codeOf(error) === 'EISDIR') throw refuse('it is a folder');
    throw refuse(error instanceof SyntaxError ? 'it is cut short or is not JSON' : messageOf(error));
  }

  const version = headSchema.safeParse(json).data?.version;
  if (version === undefined) throw refuse('it was not written by "plinth snapshot"');
  if (version !== VERSION)
    throw refuse(`it has format version ${version}, and this release reads version ${VERSION}`);
  const body = bodySchema.safeParse(json);
  if (body.success) return body.data.sources;
  const [issue] = body.error.issues;
  throw refuse(`it is damaged at ${issue?.path.join('.') ?? ''} (${issue?.message ?? ''})`);
}
