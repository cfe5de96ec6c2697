import { isIPv6 } from 'node:net';
import type { Settings } from '../config/settings.js';

const HOST_AND_PORT = /^(?:[\w.-]{1,253}|\[[\da-f:.]{2,45}\])(?::\d{1,5})?$/i;

/** Where a request comes from, and how it says that it reached the server. */
export interface Arrival {
  id: string;
  ip: string;
  protocol: string;
  host: string;
}

/** Where clients reach this gateway, with no slash at the end. */
export function baseUrlOf({ publicUrl, host, port }: Settings, arrival?: Arrival): string {
  if (publicUrl !== undefined) return publicUrl;
  const asked =
    arrival && HOST_AND_PORT.test(arrival.host) && URL.parse(`${arrival.protocol}://${arrival.host}`);
  if (asked) return asked.origin;
  // An address that means "every interface" is not one to connect to.
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
