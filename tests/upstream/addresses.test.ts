import { isPublicAddress, publicLookup } from '../../src/upstream/addresses.js';

const PRIVATE_IPV4 = [
  '0.0.0.0',
  '10.1.2.3',
  '100.64.0.1',
  '127.9.9.9',
  '169.254.1.1',
  '172.16.0.0',
  '172.31.255.255',
  '192.168.0.1',
  '224.0.0.1',
  '255.255.255.255',
];
const PUBLIC_IPV4 = ['9.255.255.255', '100.128.0.0', '172.15.255.255', '172.32.0.0', '203.0.113.7'];
const inEveryForm = (addresses) =>
  addresses.flatMap((address) => [address, `::ffff:${address}`, `64:ff9b::${address}`]);

it.each([
  ...inEveryForm(PRIVATE_IPV4),
  '::',
  '::1',
  '::ffff:7f00:1',
  '::10.0.0.1',
  '2002:a00:1::',
  'fd12::1',
  'fe80::1',
  'fe80::1%eth0',
  'fec0::1',
  'ff02::1',
  'portal.example',
  '',
])('"%s" is not public', (address) => expect(isPublicAddress(address)).toBe(false));

it.each([...inEveryForm(PUBLIC_IPV4), '2001:db8::1'])('%s is public', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});

it.each([
  ['203.0.113.7', undefined],
  ['10.0.0.1', expect.stringContaining('private')],
  [[{ address: '203.0.113.7' }], undefined],
  [[{ address: '203.0.113.7' }, { address: '::1' }], expect.stringContaining('private')],
])('a lookup that finds %j passes only if every address is public', (found, message) => {
  const done = jest.fn();
  publicLookup({ isPublic: isPublicAddress, lookup: (_host, _options, answer) => answer(null, found) })(
    'store.test',
    {},
    done,
  );
  expect(done.mock.calls.map(([error]) => error?.message)).toEqual([message]);
});
