import { readTable } from '../../../src/sources/files/table/read-table.js';

const geoJson = (title) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: [{ type: 'Feature', properties: { title }, geometry: null }],
  });
const [before, after] = geoJson('Järnpojken i G#vle').split('#');

it.each([
  [
    'one stray byte',
    Buffer.concat([Buffer.from(before), Buffer.from([0xe4]), Buffer.from(after)]),
    'line 1 mixes UTF-8',
  ],
  ['a comment above it', Buffer.from(`// exported\n${geoJson('Orfeus')}`), 'not valid JSON'],
  ['a code fence', Buffer.from(`\`\`\`json\n${geoJson('Orfeus')}\n\`\`\``), 'not valid JSON'],
])('refuses GeoJSON with %s', (_case, bytes, reason) => {
  expect(() => readTable(bytes, { isKnownHeader: () => true })).toThrow(reason);
});
