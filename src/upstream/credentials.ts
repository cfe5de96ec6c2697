import { unescape } from 'node:querystring';
import { withoutParameters } from './query.js';

const SECRET_NAME = /token|key$|secret|passw|^auth(orization)?$|^sig(nature)?$/i;
/** Hiding a shorter text would garble a message's own words and numbers. */
const SHORTEST_SECRET = 4;

/** An upgrade to https on the same host counts as the same origin. */
export function isSameOrigin(from: URL, to: URL): boolean {
  return to.origin === from.origin || (to.protocol === 'https:' && to.host === from.host);
}

/** The header for the `user:password` in the configured address, which only its own origin gets. */
export function authorizationFor(url: URL, configured: URL): string | undefined {
  const { username, password } = configured;
  if (username + password === '' || !isSameOrigin(configured, url)) return undefined;
  return `Basic ${Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64')}`;
}

/** A server may copy a request's query into a redirect or a link, and so pass a token on to another host. */
export function withoutCredentials(url: URL, configured: URL): URL {
  const tokens = isSameOrigin(configured, url) ? [] : tokensIn(configured);
  const bare = withoutParameters(url, (name, value) => SECRET_NAME.test(name) && tokens.includes(value));
  return Object.assign(bare, { username: '', password: '' });
}

/** An upstream's own error text may quote the request. */
export function redact(text: string, configured: URL): string {
  return [unescape(configured.password), ...tokensIn(configured)]
    .filter(({ length }) => length >= SHORTEST_SECRET)
    .flatMap((secret) => [secret, encodeURIComponent(secret), secret.replaceAll(' ', '+')])
    .reduce((rest, secret) => rest.replaceAll(secret, '…'), text);
}

function tokensIn(url: URL): string[] {
  return [...url.searchParams].filter(([name]) => SECRET_NAME.test(name)).map(([, value]) => value);
}
