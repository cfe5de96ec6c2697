import { InputError, SourceUnavailableError } from '../model/errors.js';
import { sourceOf } from '../model/ids.js';
import { isDefined } from '../model/lists.js';
import type { AnyRecord, Kind } from '../model/records.js';
import type { Clock } from '../util/clock.js';
import { Allowance, type Shares } from './allowance.js';
import type { Catalog } from './catalog.js';
import { Completion } from './completion.js';
import { recordsOf } from './entity.js';
import { type Holding, type Part, statusOfPart } from './holdings/holding.js';
import type { Fallback, Holdings } from './holdings/holdings.js';
import { combineStatuses, type SourceStatus } from './holdings/status.js';
import { OUTSIDE, partsInScope, partsToAwait, reasonToSkip, type Scope } from './scope.js';
import type { Answer } from './searched/answer.js';
import type { SearchKeeper } from './searched/search-keeper.js';

const NOT_SEARCHED = 'It is too large to list, and is searched only by id, text or a small area.';

export interface SourceReport extends SourceStatus {
  source: Holding;
}

/** The records that a list is drawn from, and each source's part in them. */
export interface View {
  catalog: Catalog;
  reports: SourceReport[];
}

type Question = (keeper: SearchKeeper, holding: Holding) => Promise<Answer>[];

/** One request's access to the holdings. It waits for upstreams until the deadline, and then goes without. */
export class Reading {
  readonly allowance: Allowance;
  readonly completion: Completion;
  /** Once taken, the fallback is kept to the end of the request, so that it never mixes with live data. */
  private fallback: Fallback | undefined;
  private readonly answers = new Set<readonly AnyRecord[]>();
  private seen: { base: Catalog; catalog: Catalog } | undefined;

  constructor(
    readonly holdings: Holdings,
    deadlineMs: number,
    shares?: Shares,
    clock?: Clock,
  ) {
    this.allowance = new Allowance(deadlineMs, shares, clock);
    this.completion = new Completion(holdings, this.allowance);
  }

  get isOnFallback(): boolean {
    return this.fallback !== undefined;
  }

  /** All that this request has seen, for following relations. */
  get catalog(): Catalog {
    if (this.fallback) return this.fallback.catalog();
    const base = this.holdings.catalog();
    if (this.seen?.base !== base) this.seen = { base, catalog: this.holdings.catalog([...this.answers]) };
    return this.seen.catalog;
  }

  /** Searched sources are asked only where `kind` is one that they list. */
  view(scope: Scope, kind?: Kind): Promise<View> {
    return this.gather(scope, (keeper) => {
      const searched = keeper.search.kinds.find((known) => known === kind);
      return searched ? keeper.ask(searched, scope, this.allowance.permitSearch) : [];
    });
  }

  /** A view that has the works of an artist or person, also where a searched source must be asked for them. */
  async viewAround(entity: AnyRecord): Promise<View> {
    const isHuman = entity.kind === 'artist' || entity.kind === 'person';
    const question: Question = (keeper, { info }) =>
      recordsOf(entity)
        .filter(({ id }) => isHuman && sourceOf(id) === info.id)
        .flatMap(({ id }) => keeper.artworksOf(id, this.allowance.permitSearch));
    const { reports } = await this.gather({}, question, []);
    return { catalog: this.catalog, reports };
  }

  /** Calls a source's own service, under the deadline. Undefined if no source that is on offers it. */
  service<S extends object>(type: abstract new (...args: never[]) => S): Offer<S> | undefined {
    for (const { info, abilities } of this.holdings.all) {
      const { service } = abilities;
      if (service instanceof type) return { service, wait: (work) => this.required(info.id, work) };
    }
    return undefined;
  }

  private async required<T>(source: string, work: Promise<T>): Promise<T> {
    const outcome = await this.allowance.attempt(work);
    if ('value' in outcome) return outcome.value;
    throw outcome.error instanceof InputError
      ? outcome.error
      : new SourceUnavailableError(source, outcome.problem);
  }

  private async gather(
    scope: Scope,
    question: Question,
    awaited = partsToAwait(this.holdings.all, scope),
  ): Promise<View> {
    const asking = this.holdings.all.map(async (holding) => {
      const keeper = !this.fallback && !reasonToSkip(holding.info, scope) && holding.abilities.search;
      return this.settleAll(keeper ? question(keeper, holding) : []);
    });
    const [answers] = await Promise.all([Promise.all(asking), this.waitFor(awaited)]);
    await this.considerFallback();

    const found = answers.flat().map(({ records }) => records);
    this.remember(found);
    const reports = [...this.holdings.all, this.fallback?.holding]
      .filter(isDefined)
      .map((source, index) => ({ source, ...statusFor(source, scope, answers[index] ?? []) }));
    this.noteShortfalls(reports);
    return { catalog: this.fallback?.catalog() ?? this.holdings.catalog(found), reports };
  }

  private async settleAll(pending: Promise<Answer>[]): Promise<Answer[]> {
    const settling = pending.map(async (question) => {
      const answer = await this.settle(question);
      return [answer, ...(await this.settleAll(answer.followUps ?? []))];
    });
    return (await Promise.all(settling)).flat();
  }

  private async settle(answer: Promise<Answer>): Promise<Answer> {
    const outcome = await this.allowance.attempt(answer);
    if ('value' in outcome) return outcome.value;
    return {
      records: [],
      status: { state: outcome.isLate ? 'LOADING' : 'UNAVAILABLE', message: outcome.problem },
    };
  }

  /** Makes searched records part of what this request has seen. */
  remember(answers: (readonly AnyRecord[])[]): void {
    for (const records of answers.filter((known) => known.length > 0 && !this.answers.has(known))) {
      this.answers.add(records);
      this.seen = undefined;
    }
  }

  async considerFallback(): Promise<void> {
    if (this.fallback || !this.holdings.needsFallback) return;
    await this.waitFor(this.holdings.parts);
    this.fallback ??= this.holdings.useFallback();
    if (this.fallback) this.allowance.isWhole = false;
  }

  async waitFor(parts: readonly Part[]): Promise<void> {
    const loads = [...new Set(parts)].flatMap((part) => {
      const load = part.ensure();
      return load && this.allowance.isWorthWaitingFor(part.loadingSince) ? [load] : [];
    });
    if (loads.length > 0) await this.allowance.attempt(Promise.all(loads));
    this.noteShortfalls(parts.map((part) => part.status()));
  }

  private noteShortfalls(statuses: SourceStatus[]): void {
    if (statuses.some(({ state }) => state !== 'OK' && state !== 'SKIPPED')) this.allowance.isWhole = false;
  }
}

export interface Offer<S> {
  service: S;
  /** Rejects with SOURCE_UNAVAILABLE if the work fails or outlasts the deadline. */
  wait: <T>(work: Promise<T>) => Promise<T>;
}

function statusFor(holding: Holding, scope: Scope, answers: Answer[]): SourceStatus {
  const statuses = [
    ...partsInScope(holding, scope).map(statusOfPart),
    ...answers.map(({ status }) => status),
  ];
  if (statuses.length > 0) return combineStatuses(statuses);
  return {
    state: 'SKIPPED',
    message: reasonToSkip(holding.info, scope) ?? (holding.parts.length > 0 ? OUTSIDE : NOT_SEARCHED),
  };
}
