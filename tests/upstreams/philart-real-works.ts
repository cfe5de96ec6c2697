import { readSharedJson } from '../support/shared-data.js';
import { idOf, selfLinks } from './philart-wire.js';

/** The works known to arrive with raw line breaks. 105 is invalid too, through the quotes in a label. */
export const WITH_LINE_BREAKS = [
  24, 28, 34, 35, 95, 172, 228, 392, 424, 495, 589, 616, 890, 944, 971, 982, 995, 1053, 1195, 1203, 1208,
  1228, 1234, 1247,
].map(String);

/** All 1,265 recorded works, as the server would hold them. */
export function realPhilartWorks() {
  const located = readSharedJson('philart/geo.json').body.art;
  const others = readSharedJson('philart/not-in-geo.json');
  const works = [...located, ...others.map(relinker(located))];
  works.filter((work) => WITH_LINE_BREAKS.includes(idOf(work))).forEach(breakLine);
  return works;
}

// The recordings were repaired before they were saved, so the exact place of each break is a guess.
function breakLine(work) {
  const [link] = [work, work.landmark, ...(work.artists ?? []), ...(work.people ?? [])].flatMap(
    (owner) => owner?.externallinks ?? [],
  );
  if (idOf(work) === '1228') work.inscription += '\r\n';
  else link.url = `\r\n${link.url.trimStart()}`;
}

const LINKED_PARTS = [
  ['artists', 'artists', 'name'],
  ['people', 'people', 'name'],
  ['landmark', 'landmarks', 'name'],
  ['tours', 'tours', 'name'],
  ['content', 'content', 'description'],
  ['architecture', 'architecture', 'description'],
];

/** 27 works were recorded without links. A name found elsewhere gets that id, any other a made-up one. */
function relinker(located) {
  const partsOf = (work) =>
    LINKED_PARTS.flatMap(([field, type, label]) =>
      [work[field] ?? []].flat().map((part) => ({ part, type, key: `${type}/${part[label]}` })),
    );
  const ids = new Map(located.flatMap(partsOf).map(({ part, key }) => [key, idOf(part)]));
  let madeUpId = 9000;

  return ({ id, ...work }) => {
    for (const { part, type, key } of partsOf(work)) {
      if (!ids.has(key)) ids.set(key, String(++madeUpId));
      part.links = selfLinks(type, ids.get(key));
    }
    for (const year of work.years ?? []) year.links = selfLinks('years', year.year);
    return { links: selfLinks('art', id), ...work };
  };
}
