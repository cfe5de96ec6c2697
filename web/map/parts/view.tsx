import { type ReactNode, useEffect, useRef, useState } from 'react';
import { filtersIn } from '../filter.js';
import type { Text } from '../language.js';
import { go, Link, useRoute, useVisit } from '../route.js';
import type { Query } from '../use-query.js';
import { Icon, type IconName } from './icon.js';
import { Credits } from './sources.js';

const SITE_TITLE = 'Plinth · Public art';

export function Status({ query }: { query: Query<unknown> }): ReactNode {
  if (query.error) {
    return (
      <div className="notice problem" role="alert">
        <p>{query.error}</p>
        <button className="text-button" onClick={query.retry}>
          Try again
        </button>
      </div>
    );
  }
  return !query.data && <Loading />;
}

export function Loading(): ReactNode {
  return (
    <div className="loading" role="status">
      <span className="unseen">Loading…</span>
      <i />
      <i />
      <i />
      <i />
    </div>
  );
}

interface ViewProps {
  query: Query<unknown>;
  /** The ids of the sources whose data is shown. */
  sources?: string[];
  /** What stays at the top as the view scrolls. */
  bar?: ReactNode;
  children: ReactNode;
}

/** What every view has: its loading and error states, its credits, and its query. */
export function View({ query, sources = [], bar, children }: ViewProps): ReactNode {
  return (
    <>
      {bar}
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

/** Back to the view before, or to the list if the visit began here. */
export function BackBar(): ReactNode {
  const route = useRoute();
  const { canGoBack } = useVisit();
  return (
    <nav className="bar" aria-label="Page">
      <button
        className="button plain"
        onClick={() => {
          if (canGoBack) history.back();
          else go({ ...filtersIn(route), at: route.at });
        }}
      >
        <Icon name="previous" />
        {canGoBack ? 'Back' : 'All works'}
      </button>
      <Share />
    </nav>
  );
}

function Share(): ReactNode {
  const [outcome, setOutcome] = useState<string>();
  // Both ways to share need HTTPS.
  if (!isSecureContext) return null;
  const share = async (): Promise<void> => {
    const url = location.href;
    if (typeof navigator.share === 'function') return navigator.share({ url, title: document.title });
    await navigator.clipboard.writeText(url);
    setOutcome('Link copied');
  };
  const onRefusal = (error: unknown): void => {
    const isCancelled = error instanceof DOMException && error.name === 'AbortError';
    if (!isCancelled) setOutcome('Copy the address to share');
  };
  return (
    <button className="button plain" aria-live="polite" onClick={() => void share().catch(onRefusal)}>
      <Icon name="share" />
      {outcome ?? 'Share'}
    </button>
  );
}

interface HeadingProps extends Text {
  /** The small line above it. */
  kind?: string;
  /** The line below it. */
  children?: ReactNode;
}

/** Names the view in the tab, and takes the focus, as the link that led here is gone. */
export function Heading({ text, lang, kind, children }: HeadingProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${text} · Plinth`;
    // After Back, and when stepping through a tour, a link in the panel has the focus and keeps it.
    if (!document.activeElement?.closest('main')) heading.current?.focus({ preventScroll: true });
    return () => void (document.title = SITE_TITLE);
  }, [text]);
  return (
    <hgroup>
      {kind && <p className="kind">{kind}</p>}
      <h2 ref={heading} tabIndex={-1} lang={lang} dir="auto">
        {text}
      </h2>
      {children && <p className="byline">{children}</p>}
    </hgroup>
  );
}

export function Empty({
  icon = 'plinth',
  title,
  children,
}: {
  icon?: IconName;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <Icon name={icon} />
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}

/** A view whose subject is loading, has failed to load, or does not exist. */
export function Missing({ query, bar = <BackBar /> }: { query: Query<unknown>; bar?: ReactNode }): ReactNode {
  return (
    <View query={query} bar={bar}>
      {query.data !== undefined && !query.error && (
        <Empty title="Not found">
          The link may be old, or its source switched off. <Link to={{}}>See what there is</Link>.
        </Empty>
      )}
    </View>
  );
}

export function Prose({ text, lang }: { text: string | null | undefined; lang?: string }): ReactNode {
  return (
    text && (
      <p className="prose" lang={lang} dir="auto">
        {text}
      </p>
    )
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section>
      <h3>{title}</h3>
      {children}
    </section>
  );
}
