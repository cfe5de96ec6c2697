import { InputError, RecordGoneError, SourceUnavailableError } from '../model/errors.js';
import { parseId, sourceOf } from '../model/ids.js';
import { isDefined } from '../model/lists.js';
import type { AnyRecord, Kind } from '../model/records.js';
import type { Lookup } from '../sources/source.js';
import { Allowance } from './allowance.js';
import type { Catalog } from './catalog.js';
import { Completion } from './completion.js';
import { type Holding, type Part, statusOfPart } from './holdings/holding.js';
import type { Fallback, Holdings } from './holdings/holdings.js';
import { combineStatuses, type SourceStatus } from './holdings/status.js';
import { OUTSIDE, partsInScope, reasonToSkip, type Scope } from './scope.js';
import type { Answer, SearchKeeper } from './searched/search-keeper.js';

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
type Finding = AnyRecord | undefined | Error;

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
  ) {
    this.allowance = new Allowance(deadlineMs);
    this.completion = new Completion(holdings, this.allowance);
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
  async viewAround({ id, kind }: AnyRecord): Promise<View> {
    const isAsked = ({ info }: Holding): boolean =>
      info.id === sourceOf(id) && (kind === 'artist' || kind === 'person');
    const { reports } = await this.gather(
      {},
      (keeper, holding) => (isAsked(holding) ? keeper.artworksOf(id, this.allowance.permitSearch) : []),
      [],
    );
    return { catalog: this.catalog, reports };
  }

  /** One result for each id: its record, undefined if it is unknown, or an error if that cannot be told. */
  async find(ids: readonly string[]): Promise<Finding[]> {
    const owners = ids.map((id) => parseId(id) && this.holdings.find(sourceOf(id)));
    await this.waitFor(ids.flatMap((id, index) => owners[index]?.partsFor(id) ?? []));
    if (owners.some((owner) => owner && !owner.abilities.search)) await this.considerFallback();

    const unheld = ids.filter((id) => !this.catalog.get(id));
    const absences = new Map(
      await Promise.all(
        [...new Set(owners)].filter(isDefined).map((owner) => this.lookUp(owner, unheld)),
      ).then((all) => all.flat()),
    );
    return ids.map((id) => {
      const absence = absences.get(id) ?? id;
      return typeof absence === 'string' ? this.catalog.get(absence) : absence;
    });
  }

  /** Calls a source's own service, under the deadline. Undefined if no source that is on offers it. */
  service<S extends object>(type: abstract new (...args: never[]) => S): Offer<S> | undefined {
    for (const {
      info,
      abilities: { service },
    } of this.holdings.all) {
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

  private async gather(scope: Scope, question: Question, awaited = this.partsIn(scope)): Promise<View> {
    const asking = this.holdings.all.map(async (holding) => {
      const keeper = !this.fallback && !reasonToSkip(holding.info, scope) && holding.abilities.search;
      return Promise.all(keeper ? question(keeper, holding).map((answer) => this.settle(answer)) : []);
    });
    const [answers] = await Promise.all([Promise.all(asking), this.waitFor(awaited)]);
    await this.considerFallback();

    const found = answers.flat().map(({ records }) => records);
    this.remember(found);
    const reports = [...this.holdings.all, this.fallback?.holding]
      .filter(isDefined)
      .map((source, index) => ({ source, ...statusFor(source, scope, answers[index] ?? []) }));
    return { catalog: this.fallback?.catalog() ?? this.holdings.catalog(found), reports };
  }

  private async settle(answer: Promise<Answer>): Promise<Answer> {
    const outcome = await this.allowance.attempt(answer);
    if ('value' in outcome) return outcome.value;
    return {
      records: [],
      status: { state: outcome.isLate ? 'LOADING' : 'UNAVAILABLE', message: outcome.problem },
    };
  }

  /** For those of the ids that are this source's: the id that each stands for, or why there is no telling. */
  private async lookUp(holding: Holding, unheld: readonly string[]): Promise<[string, string | Error][]> {
    const source = holding.info.id;
    const ids = unheld.filter((id) => parseId(id)?.source === source);
    // With part of a collection missing, an absent id may well exist.
    const doubts = ids.flatMap((id): [string, Error][] => {
      const lacking = holding
        .partsFor(id)
        .find((part) => !part.records || part.status().state === 'TRUNCATED');
      return lacking ? [[id, new SourceUnavailableError(source, statusOfPart(lacking).message ?? '')]] : [];
    });
    const searched = this.fallback ? [] : ids.filter((id) => holding.partsFor(id).length === 0);
    const lookups = holding.abilities.search?.lookup(searched, this.allowance.permitSearch) ?? [];
    const results = lookups.map(async (lookup, index): Promise<[string, string | Error]> => {
      const id = searched[index] ?? '';
      const outcome = await this.allowance.attempt(lookup);
      return [
        id,
        'value' in outcome
          ? this.takeUp(id, outcome.value)
          : new SourceUnavailableError(source, outcome.problem),
      ];
    });
    return [...doubts, ...(await Promise.all(results))];
  }

  private takeUp(id: string, lookup: Lookup | null): string | Error {
    if (!lookup) return id;
    if ('gone' in lookup) return new RecordGoneError(id, lookup.gone, lookup.successors);
    this.remember([lookup.records]);
    return lookup.id;
  }

  private remember(answers: (readonly AnyRecord[])[]): void {
    for (const records of answers.filter((known) => known.length > 0 && !this.answers.has(known))) {
      this.answers.add(records);
      this.seen = undefined;
    }
  }

  private partsIn(scope: Scope): Part[] {
    return this.holdings.all.flatMap((holding) => partsInScope(holding, scope));
  }

  private async considerFallback(): Promise<void> {
    if (this.fallback || !this.holdings.needsFallback) return;
    await this.waitFor(this.holdings.parts);
    this.fallback ??= this.holdings.useFallback();
  }

  private async waitFor(parts: readonly Part[]): Promise<void> {
    const loads = [...new Set(parts)].flatMap((part) => {
      const load = part.ensure();
      return load && this.allowance.isWorthWaitingFor(part.loadingSince) ? [load] : [];
    });
    if (loads.length > 0) await this.allowance.attempt(Promise.all(loads));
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
