import { bytesOf, read, valuesOf, warnedLines } from './read-bytes.js';

const geoJson = (...titles) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: titles.map((title) => ({ type: 'Feature', properties: { title }, geometry: null })),
  });
const [before, after] = geoJson('Järnpojken', 'G#vle', 'Våg').split('#');

it.each([
  ['a stray byte', 0xe4, 'Gävle'],
  ['an undefined byte', 0x81, 'G\uFFFDvle'],
  ['a NUL', 0, 'Gvle'],
  ['a bad escape', '\\a', 'G\\avle'],
  ['a raw tab', '\t', 'G\tvle'],
])('warns of %s on its own feature', async (_case, damage, title) => {
  const table = await read(bytesOf(before, damage, after));
  expect(valuesOf(table)).toEqual([['title'], ['Järnpojken'], [title], ['Våg']]);
  expect(warnedLines(table)).toEqual([2]);
});

it.each([
  ['a comment above it', `// exported\n${geoJson('Orfeus')}`],
  ['a code fence', `\`\`\`json\n${geoJson('Orfeus')}\n\`\`\``],
  ['a bad escape and no end', `${before}\\a`],
])('refuses GeoJSON with %s', async (_case, text) => {
  await expect(read(text)).rejects.toThrow('not valid JSON');
});
