import { artist, work } from '../tests/support/records.js';

const SYLLABLES = 'ba den el fi gor ha in jo ka lum mar ne ol pe qui ros sta tu ur vel win xa yor zel'.split(
  ' ',
);
const COMMON_WORDS = ['Memorial', 'Fountain', 'Monument', 'Figure', 'Relief'];
const COUNTRIES = 'FR DE US SE JP BR IN ZA AU CA'.split(' ');
const WORKS_PER_CITY = 2500;
const WORKS_PER_ARTIST = 10;

export const SOURCES = ['north', 'south'];
/** The middle of a city that every size has. */
export const FIRST_CITY = { latitude: 45.05, longitude: 5.05 };

/** Numbers from 0 to 1 that depend on the seed alone, so that any work can be made without those before it. */
function randomFrom(seed) {
  let state = seed;
  return () => {
    let mixed = (state = (state + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

const pick = (random, items) => items[Math.floor(random() * items.length)];

/** One word in four is from a far larger vocabulary, as rare words are in real text. */
function word(random) {
  const text = Array.from({ length: random() < 0.25 ? 4 : 3 }, () => pick(random, SYLLABLES)).join('');
  return text[0].toUpperCase() + text.slice(1);
}

function pointIn(city, random) {
  const place = randomFrom(-city);
  const corner = city === 0 ? [45, 5] : [place() * 110 - 45, place() * 350 - 175];
  // A file often puts the works that it cannot locate on the town hall.
  const spread = random() < 0.04 ? 0 : 0.1;
  return { latitude: corner[0] + random() * spread, longitude: corner[1] + random() * spread };
}

/**
 * One source's records of `count` works, in cities all over the world and in no order of place. `north` has every work,
 * and `south` a tenth of them with small differences. A larger set has more cities of the same density, so a viewport
 * holds as many works in each. Each `edition` changes one work in a hundred.
 */
export function* generateRecords(source, count, edition = 0) {
  const [cities, makers] = [count / WORKS_PER_CITY, count / WORKS_PER_ARTIST].map(Math.ceil);
  const credited = new Uint8Array(makers);
  const retrievedAt = Date.now();
  for (let index = 0; index < count; index++) {
    const random = randomFrom(Math.imul(index + 1, 0x2545f491));
    const isInBoth = random() < 0.1;
    if (source === 'south' && !isInBoth) continue;
    const city = index % cities;
    const point = pointIn(city, random);
    const [year, maker] = [1850 + Math.floor(random() * 170), Math.floor(random() * makers)];
    const title =
      random() < 0.05
        ? 'Untitled'
        : `${word(random)} ${random() < 0.4 ? pick(random, COMMON_WORDS) : word(random)}`;
    const shared = {
      retrievedAt,
      date: { text: `${year}`, from: year, to: year, approximate: false },
      credits: [{ artist: `${source}:artist:${maker}` }],
    };
    if (!credited[maker]) {
      credited[maker] = 1;
      const names = randomFrom(Math.imul(maker + 1, 0x5bd1e995));
      yield artist(`${source}:artist:${maker}`, `${word(names)} ${word(names)}`, { retrievedAt });
    }
    if (source === 'south') {
      const location = { point: { ...point, latitude: point.latitude + 0.0001 } };
      yield work(`south:art:${index}`, { ...shared, title: `The ${title}`, location });
      continue;
    }
    yield work(`north:art:${index}`, {
      ...shared,
      title,
      location: {
        point,
        address: `${word(random)} Street`,
        municipality: `City ${city}`,
        country: COUNTRIES[city % COUNTRIES.length],
      },
      form: pick(random, ['statue', 'relief', 'mural']),
      materials: [pick(random, ['bronze', 'granite', 'steel'])],
      description: { plain: `A ${word(random)} beside the ${word(random)}, set up in ${year}.` },
      images: [{ url: `https://example.org/${index}.jpg` }],
      owner: random() < 0.01 ? `Owner ${edition}` : undefined,
    });
  }
}
