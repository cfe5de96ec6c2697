import { z } from 'zod';
import { isWalkId } from '../walks/id.js';
import { makeId } from '../model/ids.js';
import { fold } from '../normalize/fold.js';
import { registry } from '../sources/registry.js';
import { SAMPLE_ID } from '../sources/sample/build.js';

const ID_HINT = 'expected a lower-case letter and then letters, digits or hyphens, such as "my-town"';

/** The id that an operator gives to a source. */
export const sourceIdSchema = z
  .string(ID_HINT)
  .regex(/^[a-z][a-z\d-]*$/, ID_HINT)
  .refine(
    (id) =>
      id !== SAMPLE_ID && !isWalkId(makeId(id, 'tour', 1)) && !registry.some((known) => known.id === id),
    'a built-in source has it',
  );

export function refuseRepeatedIds(sources: { id: string }[], context: z.RefinementCtx): void {
  for (const [index, { id }] of sources.entries()) {
    if (sources.findIndex((source) => source.id === id) < index)
      context.addIssue({ code: 'custom', path: [index, 'id'], message: 'an earlier source has it' });
  }
}

/** A valid id, as near to the name as those that are taken allow. */
export function sourceIdFor(name: string, taken: readonly unknown[]): string {
  const words = fold(name).match(/[a-z\d]+/g) ?? [];
  const base = sourceIdSchema.safeParse(words.join('-')).data ?? ['file', ...words].join('-');
  let id = base;
  for (let copy = 2; taken.includes(id); copy++) id = `${base}-${copy}`;
  return id;
}
