import { createClient, PlinthError, type TypedDocument } from 'plinth-gateway/client';
import { useEffect, useEffectEvent, useState } from 'react';
import { createStore } from './store.js';

export const client = createClient({ url: 'graphql' });
const ASK_AGAIN_MS = 2000;
const ANSWERS_KEPT = 60;

interface Answer<Data> {
  data?: Data;
  /** In words for a visitor. */
  error?: string;
}

export interface Query<Data> extends Answer<Data> {
  /** `data` is still that of the previous variables, so that lists do not flicker. */
  pending: boolean;
  graphiqlUrl: string;
  retry: () => void;
}

/** Counts the answers that followed a loading source or a failure. After each, the map's tiles may be out of date. */
export const dataVersion = createStore(0);

/** Quotes inside strings are escaped, so only a real `state` field can match. */
export const hasLoadingSource = (data: unknown): boolean =>
  JSON.stringify([data]).includes('"state":"LOADING"');

/** The latest answers, by query and variables. With them, Back shows a list at once, and can restore its scroll. */
const kept = new Map<string, unknown>();

function keep(key: string, data: unknown): void {
  kept.delete(key);
  kept.set(key, data);
  const [oldest = ''] = kept.keys();
  if (kept.size > ANSWERS_KEPT) kept.delete(oldest);
}

/** Runs a query whenever its variables change, and again while a source is loading. */
export function useQuery<Data, Variables>(
  document: TypedDocument<Data, Variables> & { toString(): string },
  variables: NoInfer<Variables>,
  { skip = false, refreshMs = 0 } = {},
): Query<Data> {
  const query = document.toString().trim();
  const key = new URLSearchParams({ query, variables: JSON.stringify(variables, null, 2) }).toString();
  const [latest, setLatest] = useState<Answer<Data> & { key?: string }>({});
  const [attempt, setAttempt] = useState(0);
  const retry = (): void => {
    setAttempt((count) => count + 1);
  };

  const ask = useEffectEvent(async (signal: AbortSignal): Promise<Answer<Data>> => {
    try {
      const data = await client.query(document, variables, { signal });
      keep(key, data);
      if (latest.error !== undefined || hasLoadingSource(latest.data)) dataVersion.set(dataVersion.get() + 1);
      return { data };
    } catch (error) {
      // What was answered in spite of an error is still shown.
      return { error: explain(error), data: error instanceof PlinthError ? asData(error.data) : undefined };
    }
  });
  /** The value is an answer to this very document, which is what gives it its type. */
  const asData = (value: unknown): Data | undefined => [value].find((one): one is Data => one != null);

  useEffect(() => {
    if (skip) return;
    const controller = new AbortController();
    let timer: number | undefined;
    void ask(controller.signal).then((answer) => {
      if (controller.signal.aborted) return;
      setLatest({ ...answer, key });
      const isUnsettled = hasLoadingSource(answer.data) || (refreshMs > 0 && !answer.data);
      const wait = isUnsettled ? ASK_AGAIN_MS : refreshMs;
      if (wait) timer = setTimeout(retry, wait);
    });
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [key, attempt, skip, refreshMs]);

  const known = latest.key === key ? undefined : asData(kept.get(key));
  const answer = known ? { data: known, key } : latest;
  return { ...answer, pending: answer.key !== key, retry, graphiqlUrl: `graphql?${key}` };
}

/** The gateway's own messages are for programmers. The view's link to GraphiQL shows them. */
function explain(error: unknown): string {
  if (!(error instanceof PlinthError)) return 'The server could not be reached. Check your connection.';
  if (error.status === 429) return 'The server is busy. Wait a minute.';
  if (error.code === 'BAD_USER_INPUT') return 'This link or search holds something that cannot be looked up.';
  if (error.code === 'SOURCE_UNAVAILABLE') return 'A source is not answering, so something may be missing.';
  return 'Something went wrong on the server.';
}
