import { codeOf, messageOf } from '../model/errors.js';

/** What every call meets on a machine with no network. */
const OFFLINE_PROBLEMS = {
  ENOTFOUND: 'host name not found',
  EAI_AGAIN: 'host name could not be looked up',
  ENETUNREACH: 'network unreachable',
};

const PROBLEMS: Record<string, string> = {
  ...OFFLINE_PROBLEMS,
  ECONNREFUSED: 'connection refused',
  ECONNRESET: 'connection reset',
  UND_ERR_SOCKET: 'connection closed before the reply was complete',
  UND_ERR_CONNECT_TIMEOUT: 'connection timed out',
  UND_ERR_PRX_CONN: 'the proxy closed the connection',
};

/** Node's own messages hold addresses, which are not for clients. */
export function connectionProblem(error: unknown): string {
  // undici gives a proxy's status only in its message.
  const [, proxyStatus] = /^Proxy [\w ]+\((\d{3})\)/.exec(messageOf(error)) ?? [];
  if (proxyStatus) return `the proxy answered HTTP ${proxyStatus}`;
  const code = codeOf(error) ?? 'unknown cause';
  return PROBLEMS[code] ?? `connection failed (${code})`;
}

/** The sign of being offline that a failure's message holds, if any. */
export function offlineProblemIn(message: string | undefined): string | undefined {
  return Object.values(OFFLINE_PROBLEMS).find((problem) => message?.includes(problem));
}
