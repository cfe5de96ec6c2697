import { messageOf, SourceUnavailableError } from '../model/errors.js';
import { parseId, sourceOf } from '../model/ids.js';
import { isDefined } from '../model/lists.js';
import type { AnyRecord } from '../model/records.js';
import { TIMED_OUT, within } from '../model/timing.js';
import type { Catalog } from './catalog.js';
import type { Holding, SourceStatus } from './holdings/holding.js';
import type { Fallback, Holdings } from './holdings/holdings.js';
import { reasonToSkip, type Scope } from './scope.js';

/** Keeps one request from spending an upstream's budget on details. */
const MAX_DETAIL_CALLS = 100;

export interface SourceReport extends SourceStatus {
  source: Holding;
}

/** Details that a response lacks, and why. */
export interface Omission {
  source: string;
  message: string;
  ids: string[];
}

/** One request's access to the holdings. It waits for upstreams until the deadline, and notes what it went without. */
export class Reading {
  readonly omissions: Omission[] = [];
  private readonly deadlineAt: number;
  /** Once taken, the fallback is kept to the end of the request, so that it never mixes with live data. */
  private fallback: Fallback | undefined;
  private detailCalls = 0;

  constructor(
    readonly holdings: Holdings,
    deadlineMs: number,
  ) {
    this.deadlineAt = Date.now() + deadlineMs;
  }

  get catalog(): Catalog {
    return this.fallback?.catalog() ?? this.holdings.catalog();
  }

  /** Waits for the sources that a query needs. */
  async prepare(scope: Scope): Promise<void> {
    if (this.fallback) return;
    await this.waitFor(this.holdings.all.filter(({ info }) => reasonToSkip(info, scope) === undefined));
    if (!this.holdings.needsFallback) return;
    await this.waitFor(this.holdings.all);
    this.fallback ??= this.holdings.useFallback();
  }

  reports(scope: Scope = {}): SourceReport[] {
    return [...this.holdings.all, this.fallback?.holding].filter(isDefined).map((source) => {
      const message = reasonToSkip(source.info, scope);
      return message === undefined ? { source, ...source.status() } : { source, state: 'SKIPPED', message };
    });
  }

  /** One result for each id: its record, undefined if unknown, or an error if its source has no data. */
  async find(ids: readonly string[]): Promise<(AnyRecord | undefined | Error)[]> {
    const unheld = ids.filter((id) => !this.isHeld(id));
    const sources = [...new Set(unheld.map((id) => parseId(id)?.source))].filter(isDefined);
    if (sources.length > 0) await this.prepare({ sources });

    const { catalog } = this;
    return ids.map((id) => catalog.get(id) ?? this.absenceOf(id));
  }

  hasDetails(record: AnyRecord, field: string): boolean {
    return this.holdingOf(record.id)?.details?.fields(record).includes(field) ?? false;
  }

  /** The record with its details, or as it is if they cannot be had in time. */
  async withDetails(record: AnyRecord): Promise<AnyRecord> {
    const details = this.holdingOf(record.id)?.details?.get(record, () => {
      if (++this.detailCalls <= MAX_DETAIL_CALLS) return;
      throw new Error(`one request fetches at most ${MAX_DETAIL_CALLS} records' details; ask again for more`);
    });
    try {
      const detailed = details ? await within(this.timeLeft(), details) : record;
      if (detailed !== TIMED_OUT) return detailed;
      this.omit(record.id, 'not fetched within the deadline; the fetch goes on');
    } catch (error) {
      this.omit(record.id, messageOf(error));
    }
    return record;
  }

  private holdingOf(id: string): Holding | undefined {
    return this.holdings.find(sourceOf(id));
  }

  private isHeld(id: string): boolean {
    const holding = this.holdings.all.find(({ info }) => info.id === sourceOf(id));
    return holding?.records !== undefined && holding.ensure() === undefined;
  }

  private absenceOf(id: string): Error | undefined {
    const holding = parseId(id) && this.holdingOf(id);
    if (!holding) return undefined;
    const { state, message = state } = holding.status();
    // With part of a collection missing, an absent id may well exist.
    return holding.records && state !== 'TRUNCATED'
      ? undefined
      : new SourceUnavailableError(holding.info.id, message);
  }

  private omit(id: string, message: string): void {
    const source = sourceOf(id);
    const omission = this.omissions.find((other) => other.source === source && other.message === message);
    if (omission) omission.ids.push(id);
    else this.omissions.push({ source, message, ids: [id] });
  }

  private async waitFor(holdings: readonly Holding[]): Promise<void> {
    const loads = holdings.map((holding) => holding.ensure()).filter(isDefined);
    if (loads.length > 0) await within(this.timeLeft(), Promise.all(loads));
  }

  /** A little is always allowed, so that a slow source does not cost another its cache reads. */
  private timeLeft(): number {
    return Math.max(this.deadlineAt - Date.now(), 25);
  }
}
