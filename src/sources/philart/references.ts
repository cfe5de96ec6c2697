import { z } from 'zod';
import { makeId } from '../../model/ids.js';
import type { CategoryRecord, Kind } from '../../model/records.js';
import { info, SITE } from './info.js';

interface Mapping {
  kind: Kind;
  /** The head type of one member's reply. */
  head: string;
  categoryKind?: CategoryRecord['categoryKind'];
}

/** By the folder's name in the API's paths. */
export const FOLDERS = {
  art: { kind: 'art', head: 'art' },
  artists: { kind: 'artist', head: 'artist' },
  people: { kind: 'person', head: 'person' },
  landmarks: { kind: 'landmark', head: 'landmark' },
  tours: { kind: 'tour', head: 'tour' },
  exhibits: { kind: 'exhibit', head: 'exhibit' },
  content: { kind: 'category', head: 'content', categoryKind: 'CONTENT' },
  architecture: { kind: 'category', head: 'architecture', categoryKind: 'ARCHITECTURE' },
  sizes: { kind: 'category', head: 'size', categoryKind: 'SIZE' },
} as const satisfies Record<string, Mapping>;

export type Folder = keyof typeof FOLDERS;

/** One thing at philart. */
export interface Reference {
  folder: Folder;
  /** Its id in the gateway. */
  id: string;
  /** Such as "art/75". */
  path: string;
}

export function referenceTo(folder: Folder, key: string): Reference {
  const { kind, head } = FOLDERS[folder];
  const id = makeId(info.id, kind, kind === 'category' ? `${head}/${key}` : key);
  return { folder, id, path: `${folder}/${key}` };
}

/** On the public site, since the configured address may be a private proxy. */
export function publicUrl({ path }: Reference): string {
  return `${SITE}/api/${path}.json`;
}

// The documentation writes "ref" for asperson and asartist; every recorded link has "rel".
const linksSchema = z.array(
  z
    .object({ rel: z.string().optional(), ref: z.string().optional(), href: z.string() })
    .nullable()
    .catch(null),
);

/** Ids exist only in hrefs. Nothing else is taken from one, so a reply cannot send the gateway elsewhere. */
export function findLink(links: unknown, relation: string, folder: Folder): Reference | undefined {
  const link = linksSchema.safeParse(links).data?.find((each) => (each?.rel ?? each?.ref) === relation);
  const [, linkedFolder, key] = /\/([a-z]+)\/([\w-]{1,20})\.json$/.exec(link?.href.trim() ?? '') ?? [];
  return linkedFolder === folder && key ? referenceTo(folder, key) : undefined;
}

/** Reads an object's `links` as the thing that the object stands for. */
export function selfLink(folder: Folder): z.ZodType<Reference> {
  return z.unknown().transform((links, context) => {
    const reference = findLink(links, 'self', folder);
    if (!reference) context.addIssue(`expected a link to ${folder}`);
    return reference ?? z.NEVER;
  });
}
