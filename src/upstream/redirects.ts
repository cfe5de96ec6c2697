import { isSameOrigin, withoutCredentials } from './credentials.js';
import { UpstreamError } from './upstream-error.js';

/** An API may redirect within its own origin, or up to https, but never to a host of its choosing. */
export function redirectTarget(from: URL, location: string): URL {
  const target = URL.parse(location, from.href);
  if (target && isSameOrigin(from, target)) return target;
  throw new UpstreamError(
    `redirected to another host (${target?.host ?? 'unreadable'}), which is not followed`,
  );
}

/** A download's redirect or link may name any host. Whether its address is private is checked on connecting. */
export function downloadTarget(from: URL, location: string, configured: URL): URL {
  const target = URL.parse(location, from.href);
  if (target && /^https?:$/.test(target.protocol)) return withoutCredentials(target, configured);
  throw new UpstreamError('led to something other than an http or https address, which is not followed');
}
