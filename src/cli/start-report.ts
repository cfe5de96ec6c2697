import { SAMPLE_NOTICE, type SourceRegistry } from '../ingest/source-registry.js';
import type { Source } from '../ingest/source.js';
import type { Log, LogFields } from '../model/log.js';
import { NO_CONTACT_NOTICE } from '../sources/wikimedia/budget.js';
import { worksBySource } from '../store/datasets.js';
import { offlineProblemIn } from '../upstream/connection-problems.js';
import { TIMED_OUT, within } from '../util/clock.js';
import { isDefined } from '../util/lists.js';

/** A large source takes minutes, and is then reported as loading. */
const LONGEST_WAIT_MS = 8000;
const POLL_MS = 100;

const list = new Intl.ListFormat('en-GB');
const names = (sources: readonly Source[]): string => list.format(sources.map(({ info }) => info.id));
const isLoading = ({ datasets }: Source): boolean =>
  datasets.some((dataset) => dataset.status().state === 'LOADING');
const isUnreachable = ({ datasets }: Source): boolean =>
  datasets.some((dataset) => offlineProblemIn(dataset.status().message));

/**
 * What a developer reads after `plinth serve`: where things are, what is loaded, and what to try. Until then it holds
 * back the warnings that being offline causes or makes pointless, so as to say that once.
 */
export class StartReport implements Log {
  private held: string[] | undefined = [];
  /** Whether the report has already said what a warning says. */
  private hasSaid: (message: string) => boolean = () => false;

  constructor(private readonly log: Log) {}

  info(message: string, fields?: LogFields): void {
    this.log.info(message, fields);
  }

  error(message: string, fields?: LogFields): void {
    this.log.error(message, fields);
  }

  warn(message: string, fields?: LogFields): void {
    const isOfflineSign = offlineProblemIn(message) !== undefined;
    if (this.held && (isOfflineSign || message === NO_CONTACT_NOTICE || message === SAMPLE_NOTICE))
      this.held.push(message);
    else if (!this.hasSaid(message)) this.log.warn(message, fields);
  }

  /** Waits a little for the first loads, unless the server stops first. */
  async print(registry: SourceRegistry, address: string, stopping: Promise<unknown>): Promise<void> {
    for (let waited = 0; waited < LONGEST_WAIT_MS && registry.all.some(isLoading); waited += POLL_MS) {
      if ((await within(POLL_MS, stopping)) !== TIMED_OUT) break;
    }
    const { held = [] } = this;
    const { needsFallback } = registry;
    const unreachable = registry.all.filter(isUnreachable);
    // One source that cannot be found is more likely a wrong address, which its own warning names.
    const problem = unreachable.length > 1 ? held.map(offlineProblemIn).find(isDefined) : undefined;
    const refreshTimes = (): string => unreachable.map(({ refreshedAt }) => refreshedAt).join();
    const timesThen = refreshTimes();
    const isStillOffline = (): boolean => problem !== undefined && refreshTimes() === timesThen;

    this.held = undefined;
    this.hasSaid = (message) =>
      message === SAMPLE_NOTICE ? needsFallback : offlineProblemIn(message) !== undefined && isStillOffline();
    if (problem === undefined) for (const message of held) this.warn(message);
    else
      this.log.warn(
        `This machine seems to be offline (${problem}). Plinth keeps trying ${names(unreachable)}.`,
      );
    this.log.info(summary(registry, address));
  }
}

function summary(registry: SourceRegistry, address: string): string {
  const { all, needsFallback } = registry;
  const isOnDemand = ({ datasets, capabilities }: Source): boolean =>
    datasets.length === 0 && capabilities.onDemand?.isLive === true;
  const rows = {
    Map: `${address}/`,
    GraphiQL: `${address}/graphql`,
    Loaded: needsFallback
      ? 'the built-in sample, with works in Philadelphia, Stockholm and Vienna'
      : loaded(registry),
    Loading: names(all.filter(isLoading)),
    Failed: names(all.filter((source) => source.status().state === 'UNAVAILABLE' && !isUnreachable(source))),
    'On demand': all.some(isUnreachable) ? '' : names(all.filter(isOnDemand)),
    Next: nextStep(registry),
  };
  const lines = Object.entries(rows).flatMap(([name, text]) => (text ? `  ${name.padEnd(11)}${text}` : []));
  return ['', ...lines, ''].join('\n');
}

function loaded({ all, store }: SourceRegistry): string {
  const counts = worksBySource(store.reader.database);
  const parts = all.flatMap(({ info: { id } }) => {
    const count = counts.get(id);
    return count ? `${count.toLocaleString('en')} ${count === 1 ? 'work' : 'works'} from ${id}` : [];
  });
  return parts.join(', ') || 'nothing yet';
}

function nextStep({ all, hasData, fallback }: SourceRegistry): string {
  const serve = ['start', 'demo'].includes(process.env.npm_lifecycle_event ?? '')
    ? 'npm start --'
    : 'plinth serve';
  // The sample is on call only while the operator has named no data of their own.
  if (fallback) return `open the map, or load a city: ${serve} --area Vienna`;
  if (hasData || all.some(isLoading)) return 'open the map, or run a query in GraphiQL';
  return `see the warnings above, or try the sample: ${serve} --demo`;
}
