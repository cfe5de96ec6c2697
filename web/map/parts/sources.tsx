import { createContext, type ReactNode, use } from 'react';
import type { SourcesQuery, SourceState } from '../../generated/graphql.js';
import { graphql } from '../../generated/index.js';
import { Link, useRoute } from '../route.js';
import { useQuery } from '../use-query.js';

export const SOURCES = graphql(`
  query Sources {
    sources { id name state message refreshedAt homepage attribution terms license { name url } }
  }
`);

export const STATES: Record<SourceState, string> = {
  OK: 'up to date',
  LOADING: 'loading',
  STALE: 'out of date',
  TRUNCATED: 'shown in part',
  SKIPPED: 'not asked',
  UNAVAILABLE: 'unavailable',
};

const SourcesContext = createContext<SourcesQuery['sources']>([]);

export function SourcesProvider({ children }: { children: ReactNode }): ReactNode {
  const { data } = useQuery(SOURCES, {}, { refreshMs: 30_000 });
  return <SourcesContext value={data?.sources ?? []}>{children}</SourcesContext>;
}

export const useSources = (): SourcesQuery['sources'] => use(SourcesContext);

export function SampleNotice(): ReactNode {
  const { at } = useRoute();
  const isSample = useSources().some(({ id, state }) => id === 'sample' && state !== 'SKIPPED');
  return (
    isSample && (
      <p className="notice banner">
        This is the built-in sample, not live data. <Link to={{ view: 'sources', at }}>Why?</Link>
      </p>
    )
  );
}

/** The map's credit for its dots, which may come from any source. */
export function SourceNames(): ReactNode {
  const { at } = useRoute();
  const names = useSources().flatMap(({ name, state }) => (state === 'SKIPPED' ? [] : name));
  return (
    names.length > 0 && (
      <span>
        Works: <Link to={{ view: 'sources', at }}>{names.join(', ')}</Link>
      </span>
    )
  );
}

/** Says which sources a list may be missing works from. */
export function Gaps({
  reports,
}: {
  reports: { state: SourceState; source: { name: string } }[];
}): ReactNode {
  const { at } = useRoute();
  const gaps = reports.filter(({ state }) => state !== 'OK' && state !== 'SKIPPED');
  return (
    gaps.length > 0 && (
      <p className="notice" role="status">
        {gaps.map(({ source, state }) => `${source.name} is ${STATES[state]}. `)}
        <Link to={{ view: 'sources', at }}>Why?</Link>
      </p>
    )
  );
}

export function Credits({ ids }: { ids: string[] }): ReactNode {
  return useSources()
    .filter(({ id }) => ids.includes(id))
    .map(({ id, attribution, homepage }) => (
      <p key={id}>
        Data: <a href={homepage ?? undefined}>{attribution}</a>
      </p>
    ));
}

/** An id starts with the id of its source. */
export const sourceOf = ({ id }: { id: string }): string => id.split(':')[0] ?? '';
