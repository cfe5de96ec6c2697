import type { Permit } from '../../cache/cached-lookup.js';
import { parseId } from '../../model/ids.js';
import { isDefined } from '../../model/lists.js';
import type { AnyRecord } from '../../model/records.js';
import type { SourceInfo } from '../../model/source-info.js';
import type { ImageKeeper } from '../searched/image-keeper.js';
import type { SearchKeeper } from '../searched/search-keeper.js';
import { combineStatuses, type SourceStatus } from './status.js';

/** Calls `commit`, which makes `records` the part's own, once they can be served. */
export type Handover = (records: readonly AnyRecord[], commit: () => void) => Promise<void>;

/** One collection, whether from its upstream or from a snapshot. */
export interface Part {
  readonly name?: string;
  readonly coverage?: SourceInfo['coverage'];
  /** The same array until the data changes; undefined while there is none. */
  readonly records: readonly AnyRecord[] | undefined;
  readonly refreshedAt: number | undefined;
  status(): SourceStatus;
  /** Starts a refresh if one is due. Returns a promise only where there is no data yet and waiting may help. */
  ensure(): Promise<void> | undefined;
  /** Has the part pass all new records through `handover`. */
  handOverTo?(handover: Handover): void;
  /** When the refresh that is under way began. */
  readonly loadingSince?: number;
  readonly details?: {
    fields(record: AnyRecord): readonly string[];
    get(record: AnyRecord, permit: Permit): Promise<AnyRecord>;
  };
}

interface Abilities {
  search?: SearchKeeper;
  images?: ImageKeeper;
  service?: object;
}

/** All that the gateway holds of one source, and can ask of it. */
export class Holding {
  constructor(
    readonly info: SourceInfo,
    readonly parts: readonly Part[],
    readonly abilities: Abilities = {},
  ) {}

  static fixed(
    { info, records, refreshedAt }: { info: SourceInfo; records: readonly AnyRecord[]; refreshedAt: number },
    message: string,
  ): Holding {
    const status = (): SourceStatus => ({ state: 'OK', message });
    return new Holding(info, [{ records, refreshedAt, status, ensure: () => undefined }]);
  }

  get hasData(): boolean {
    return this.parts.some(({ records }) => records) || this.abilities.search?.refreshedAt !== undefined;
  }

  /** That of its oldest part. */
  get refreshedAt(): number | undefined {
    const times = this.parts.map(({ refreshedAt }) => refreshedAt).filter(isDefined);
    return times.length > 0 ? Math.min(...times) : this.abilities.search?.refreshedAt;
  }

  status(): SourceStatus {
    const { search } = this.abilities;
    if (search && this.parts.length === 0) return search.status();
    return combineStatuses(this.parts.map(statusOfPart));
  }

  /** The parts that would hold an id if it exists. Artists and people may be in any. */
  partsFor(id: string): readonly Part[] {
    const { kind, local = '' } = parseId(id) ?? {};
    if (kind !== 'art' && kind !== 'landmark') return this.parts;
    return this.parts.filter(({ name }) => name === undefined || local.startsWith(`${name}/`));
  }
}

export function statusOfPart(part: Part): SourceStatus {
  const { state, message } = part.status();
  return { state, message: part.name && message ? `${part.name}: ${message}` : message };
}
