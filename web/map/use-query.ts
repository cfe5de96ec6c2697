import { createClient, PlinthError, type TypedDocument } from 'plinth-gateway/client';
import { useEffect, useEffectEvent, useState } from 'react';

const client = createClient({ url: 'graphql' });
const ASK_AGAIN_MS = 2000;

interface Answer<Data> {
  data?: Data;
  error?: string;
}

export interface Query<Data> extends Answer<Data> {
  /** `data` is still that of the previous variables, so that lists do not flicker. */
  pending: boolean;
  graphiqlUrl: string;
  retry: () => void;
}

/** Quotes inside strings are escaped, so only a real `state` field can match. */
export const hasLoadingSource = (data: unknown): boolean =>
  JSON.stringify([data]).includes('"state":"LOADING"');

/** Runs a query whenever its variables change, and again while a source is loading. */
export function useQuery<Data, Variables>(
  document: TypedDocument<Data, Variables> & { toString(): string },
  variables: NoInfer<Variables>,
  { skip = false, refreshMs = 0 } = {},
): Query<Data> {
  const key = JSON.stringify(variables, null, 2);
  const [answer, setAnswer] = useState<Answer<Data> & { key?: string }>({});
  const [attempt, setAttempt] = useState(0);
  const retry = (): void => {
    setAttempt((count) => count + 1);
  };
  const ask = useEffectEvent((signal: AbortSignal) => client.query(document, variables, { signal }));

  useEffect(() => {
    if (skip) return;
    const controller = new AbortController();
    let timer: number | undefined;
    const settle = (result: Answer<Data>): void => {
      if (controller.signal.aborted) return;
      setAnswer({ ...result, key });
      const isUnsettled = hasLoadingSource(result.data) || (refreshMs > 0 && !result.data);
      const wait = isUnsettled ? ASK_AGAIN_MS : refreshMs;
      if (wait) timer = setTimeout(retry, wait);
    };
    ask(controller.signal).then(
      (data) => {
        settle({ data });
      },
      (error: unknown) => {
        settle(failure<Data>(error));
      },
    );
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [key, attempt, skip, refreshMs]);

  const search = new URLSearchParams({ query: document.toString().trim(), variables: key });
  return { ...answer, pending: answer.key !== key, retry, graphiqlUrl: `graphql?${search.toString()}` };
}

/** What was answered in spite of an error is still shown. */
function failure<Data>(error: unknown): Answer<Data> {
  if (!(error instanceof PlinthError)) return { error: 'The gateway could not be reached.' };
  const isData = (value: unknown): value is Data => value != null;
  return { error: error.message, data: isData(error.data) ? error.data : undefined };
}
