import { seeded } from '../random.js';

export const FIRST_TOWN = { latitude: 48.2, longitude: 16.37 };
const WORKS_PER_TOWN = 500;
/** The share of the works that are ways. */
const WAY_EVERY = 10;
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const SYLLABLES = 'ka lo mi ne ru sta vel gor ha bin tor ul sen dra pe wik'.split(' ');

function word({ pick }) {
  const text = pick(SYLLABLES) + pick(SYLLABLES) + pick(SYLLABLES);
  return text[0].toUpperCase() + text.slice(1);
}

/** As thin as real ones: most have a name, and a tenth an artist. */
function workTags(random) {
  const { next, below, pick } = random;
  return {
    ...(next() < 0.4
      ? { tourism: 'artwork', artwork_type: pick(['sculpture', 'statue', 'mural']) }
      : { historic: 'memorial', memorial: pick(['plaque', 'war_memorial', 'stone']) }),
    ...(next() < 0.7 && { name: `${word(random)} ${word(random)}` }),
    ...(next() < 0.1 && { artist_name: `${pick(['Ann', 'Per', 'Eva', 'Jan'])} ${word(random)}` }),
    ...(next() < 0.2 && { start_date: String(1850 + below(170)), material: pick(['bronze', 'stone']) }),
  };
}

/** Nothing but works and their ways' nodes, in towns across the world. */
export function* onlyWorks(count) {
  const random = seeded(1);
  let town;
  for (let work = 0; work < count; work++) {
    if (work % WORKS_PER_TOWN === 0)
      town = town ? { latitude: random.next() * 110 - 45, longitude: random.next() * 340 - 170 } : FIRST_TOWN;
    const [lat, lon] = [town.latitude, town.longitude].map((centre) => centre + (random.next() - 0.5) / 10);
    const id = work * 4 + 1;
    if (work % WAY_EVERY > 0) yield { type: 'node', id, lat, lon, tags: workTags(random) };
    else
      yield* CORNERS.map(([x, y], at) => ({
        type: 'node',
        id: id + at,
        lat: lat + y / 1e4,
        lon: lon + x / 1e4,
      }));
  }
  for (let work = 0; work < count; work += WAY_EVERY)
    yield {
      type: 'way',
      id: work + 1,
      nodes: [1, 2, 3, 4, 1].map((at) => work * 4 + at),
      tags: workTags(random),
    };
}

/** Streets, buildings and routes, with about the share of works that a country has. */
export function* mostlyOthers(nodes) {
  const random = seeded(2);
  const { next, below, pick } = random;
  const tagsOf = (worksPerMillion, other) => (next() * 1e6 < worksPerMillion ? workTags(random) : other());
  let [lat, lon] = [47, 13];
  for (let id = 1; id <= nodes; id++) {
    if (id % 50 === 0) [lat, lon] = [46 + next() * 3, 10 + next() * 7];
    const tags = tagsOf(300, () => (next() < 0.04 ? { amenity: 'bench', name: word(random) } : undefined));
    yield { type: 'node', id, lat: lat + next() / 500, lon: lon + next() / 500, tags };
  }
  const ways = Math.floor(nodes / 10);
  for (let id = 1; id <= ways; id++) {
    const tags = tagsOf(200, () =>
      next() < 0.6
        ? { building: 'yes', 'addr:street': word(random), 'addr:housenumber': String(below(200)) }
        : { highway: pick(['residential', 'track', 'footway']), name: word(random) },
    );
    yield { type: 'way', id, nodes: [...Array(10).keys(), 0].map((at) => id * 10 - at), tags };
  }
  for (let id = 1; id <= ways / 50; id++) {
    const members = Array.from({ length: 8 }, () => ({ type: 'way', ref: 1 + below(ways) }));
    yield { type: 'relation', id, members, tags: tagsOf(500, () => ({ type: 'route', name: word(random) })) };
  }
}
