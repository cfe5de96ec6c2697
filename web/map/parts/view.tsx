import { type ReactNode, useEffect, useRef } from 'react';
import type { Query } from '../use-query.js';
import { Credits } from './sources.js';

export function Status({ query }: { query: Query<unknown> }): ReactNode {
  if (query.error) {
    return (
      <div className="notice problem" role="alert">
        <p>{query.error}</p>
        <button onClick={query.retry}>Try again</button>
      </div>
    );
  }
  return (
    !query.data && (
      <p className="loading" role="status">
        Loading…
      </p>
    )
  );
}

interface ViewProps {
  query: Query<unknown>;
  /** The ids of the sources whose data is shown. */
  sources?: string[];
  children: ReactNode;
}

/** What every view has: its loading and error states, its credits, and its query. */
export function View({ query, sources = [], children }: ViewProps): ReactNode {
  return (
    <>
      <div className="view" aria-busy={query.pending}>
        <Status query={query} />
        {children}
      </div>
      <footer>
        <Credits ids={sources} />
        <a href={query.graphiqlUrl}>Open this query in GraphiQL</a>
      </footer>
    </>
  );
}

/** Names the view in the tab, and takes the focus, as the link that led here is gone. */
export function Heading({ kind, children }: { kind?: string | null; children: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    const before = document.title;
    document.title = `${children} · Plinth`;
    heading.current?.focus({ preventScroll: true });
    heading.current?.closest('main')?.scrollTo(0, 0);
    return () => void (document.title = before);
  }, [children]);
  return (
    <hgroup>
      {kind && <p className="kind">{kind}</p>}
      <h2 ref={heading} tabIndex={-1}>
        {children}
      </h2>
    </hgroup>
  );
}

export function Empty({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}

export function NotFound(): ReactNode {
  return (
    <Empty title="Not found">No source has this now. The link may be old, or its source switched off.</Empty>
  );
}

export function Prose({ text }: { text: string | null }): ReactNode {
  return text && <p className="prose">{text}</p>;
}
