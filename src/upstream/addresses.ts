import { lookup } from 'node:dns';
import { BlockList, isIP, type LookupFunction } from 'node:net';
import { UpstreamError } from './upstream-error.js';

/** How host names become addresses, and which addresses are public. */
export interface Network {
  lookup: LookupFunction;
  isPublic: (address: string) => boolean;
}

const RESERVED_IPV4: [network: string, prefix: number][] = [
  ['0.0.0.0', 8],
  ['10.0.0.0', 8],
  ['100.64.0.0', 10],
  ['127.0.0.0', 8],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.0.0.0', 24],
  ['192.168.0.0', 16],
  ['198.18.0.0', 15],
  ['224.0.0.0', 3],
];

const RESERVED_IPV6: [network: string, prefix: number][] = [
  ['::', 96],
  ['::ffff:0:0:0', 96],
  ['64:ff9b:1::', 48],
  ['2001::', 32],
  ['2002::', 16],
  ['fc00::', 7],
  ['fe80::', 9],
  ['ff00::', 8],
];

/** BlockList applies its IPv4 rules to IPv4-mapped IPv6 addresses too. */
const reserved = new BlockList();
for (const [network, prefix] of RESERVED_IPV4) {
  reserved.addSubnet(network, prefix, 'ipv4');
  // NAT64 reaches the IPv4 address in the last 32 bits.
  reserved.addSubnet(`64:ff9b::${network}`, 96 + prefix, 'ipv6');
}
for (const [network, prefix] of RESERVED_IPV6) reserved.addSubnet(network, prefix, 'ipv6');

/** False for private, loopback, link-local, multicast and tunnel addresses, and for text that is no address. */
export function isPublicAddress(address: string): boolean {
  const family = isIP(address);
  // Only an address on a local link has a zone, such as "%eth0".
  if (family === 0 || address.includes('%')) return false;
  return !reserved.check(address, family === 4 ? 'ipv4' : 'ipv6');
}

export const systemNetwork: Network = { lookup, isPublic: isPublicAddress };

/** Whether a URL's host is known to be private without a lookup. */
export function isPrivateHost({ hostname }: URL, { isPublic }: Network): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) ? !isPublic(host) : /(^|\.)localhost\.?$/.test(host);
}

export function privateAddressError(): UpstreamError {
  return new UpstreamError('led from a public address to a private one, which is not followed');
}

/** A socket connects to what its `lookup` returns, so DNS cannot change between this check and the connection. */
export function publicLookup(network: Network): LookupFunction {
  return (hostname, options, done) => {
    network.lookup(hostname, options, (error, found, family) => {
      if (error) {
        done(error, found, family);
        return;
      }
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
      done(addresses.every(network.isPublic) ? null : privateAddressError(), found, family);
    });
  };
}
