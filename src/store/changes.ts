import { z } from 'zod';
import type { Entity } from '../model/entity.js';
import { InputError } from '../model/errors.js';
import type { BoundingBox } from '../model/values.js';
import { parseJson } from '../util/json.js';
import { COST, type TimeBudget } from './budget.js';
import { listDigest } from './cursor.js';
import type { IndexReader } from './reader.js';

/** A client's place in the log of changes. */
interface ChangeCursor {
  /** Ties it to one index and one box. */
  feed: string;
  /** The last change that the client has read. */
  after: number;
  /** The last change before the client's copy was begun. It never held what was removed by then. */
  since: number;
}

export interface ChangePage {
  artworks: Entity[];
  removedIds: string[];
  cursor: string;
  hasMore: boolean;
  reset: boolean;
}

const CURSOR_VERSION = 'changes-1';
const cursorSchema = z.tuple([z.literal(CURSOR_VERSION), z.string(), z.int().min(0), z.int().min(0)]);

export function decodeChangeCursor(text: string): ChangeCursor {
  const parts = cursorSchema.safeParse(parseJson(Buffer.from(text, 'base64url').toString())).data;
  if (!parts) throw new InputError('after', 'is not a cursor; pass the cursor of an earlier page of changes');
  const [, feed, after, since] = parts;
  return { feed, after, since };
}

function encodeChangeCursor({ feed, after, since }: ChangeCursor): string {
  return Buffer.from(JSON.stringify([CURSOR_VERSION, feed, after, since])).toString('base64url');
}

/** Whether a stretch of longitudes reaches into the box, which may cross the antimeridian. */
const reachesBox = (west: string, east: string): string =>
  `iif(?5 <= ?7, ${east} >= ?5 AND ${west} <= ?7, ${east} >= ?5 OR ${west} <= ?7)`;

const READ_CHANGES = `
SELECT sequence, isListed, records.id, records.entity FROM (
  SELECT sequence, record,
    hash IS NOT NULL AND (?4 IS NULL OR coalesce(latitude BETWEEN ?4 AND ?6 AND ${reachesBox('longitude', 'longitude')}, 0))
      AS isListed
  FROM changes
  WHERE sequence > ?1
    AND (?4 IS NULL OR (north >= ?4 AND south <= ?6 AND ${reachesBox('west', 'east')}))
    AND (isListed OR sequence > ?2)
  ORDER BY sequence LIMIT ?3)
CROSS JOIN records ON records.key = record`;

/** The log holds only the last change to each id, so reading it from the start gives every work once. */
export function readChanges(
  { cursor, first, bbox }: { cursor?: ChangeCursor; first: number; bbox?: BoundingBox },
  reader: IndexReader,
  budget: TimeBudget,
): ChangePage {
  const { indexId, lastChange, forgottenChange } = reader.state;
  const feed = listDigest([indexId, bbox]);
  const isUsable = cursor?.feed === feed && Math.max(cursor.after, cursor.since) >= forgottenChange;
  const after = isUsable ? cursor.after : 0;
  // A replica with an older snapshot may give out works that the newer one has removed.
  const since = isUsable ? Math.min(cursor.since, lastChange) : lastChange;

  budget.spend(bbox ? Math.max(lastChange - after, 0) : 0, COST.point);
  budget.spend(first, COST.entity);
  const rows = reader.database.all<{ sequence: number; isListed: number; id: string; entity: number }>(
    READ_CHANGES,
    after,
    since,
    first + 1,
    ...[bbox?.south, bbox?.west, bbox?.north, bbox?.east].map((side) => side ?? null),
  );
  const page = rows.slice(0, first);
  const hasMore = rows.length > first;
  return {
    artworks: reader.entities.atKeys(page.filter(({ isListed }) => isListed).map(({ entity }) => entity)),
    removedIds: page.filter(({ isListed }) => !isListed).map(({ id }) => id),
    cursor: encodeChangeCursor({
      feed,
      after: hasMore ? (page.at(-1)?.sequence ?? after) : Math.max(after, lastChange),
      since,
    }),
    hasMore,
    reset: cursor !== undefined && !isUsable,
  };
}
