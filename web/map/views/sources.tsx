import type { ReactNode } from 'react';
import { dayOf } from '../format.js';
import { SOURCES, STATES } from '../parts/sources.js';
import { Empty, Heading, View } from '../parts/view.js';
import { useQuery } from '../use-query.js';

export function Sources(): ReactNode {
  const query = useQuery(SOURCES, {});
  return (
    <View query={query}>
      <Heading text="Sources" />
      {query.data?.sources.length === 0 && (
        <Empty title="No sources">All are switched off in the settings.</Empty>
      )}
      {query.data?.sources.map((source) => (
        <article key={source.id} className="source">
          <div className="summary">
            <h3>
              <a href={source.homepage ?? undefined}>{source.name}</a>
            </h3>
            <span className="state" data-state={source.state}>
              {STATES[source.state]}
            </span>
          </div>
          {source.message && <p>{source.message}</p>}
          <p className="quiet">{source.attribution}</p>
          {source.terms && <p className="quiet">{source.terms}</p>}
          <p className="quiet">
            <a href={source.license?.url ?? undefined}>{source.license?.name ?? 'No licence stated'}</a>
            {source.refreshedAt && ` · read ${dayOf(source.refreshedAt)}`}
          </p>
        </article>
      ))}
    </View>
  );
}
