import { artist, work } from '../tests/support/records.js';

const SYLLABLES = 'ba den el fi gor ha in jo ka lum mar ne ol pe qui ros sta tu ur vel win xa yor zel'.split(
  ' ',
);
const COMMON_WORDS = ['Memorial', 'Fountain', 'Monument', 'Figure', 'Relief'];
const WORKS_PER_CITY = 2500;
const WORKS_ON_ONE_POINT = 400;

/**
 * Seeded records of two sources, `north` and `south`, where south repeats one work in nine with small
 * differences. A larger set has more cities of the same density, so a viewport holds as many works in each.
 */
export function generateRecords(count) {
  let state = 1976;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const word = () =>
    [pick(SYLLABLES), pick(SYLLABLES), pick(SYLLABLES)]
      .join('')
      .replace(/^./, (first) => first.toUpperCase());
  const names = Array.from({ length: count / 10 }, () => `${word()} ${word()}`);
  const artists = new Map();
  const credit = (source, index) => {
    const id = `${source}:artist:${index}`;
    if (!artists.has(id)) artists.set(id, artist(id, names[index]));
    return [{ artist: id }];
  };

  const works = [];
  while (works.length < count) {
    const index = works.length;
    const city = Math.floor(index / WORKS_PER_CITY);
    const spread = index % 10_000 < WORKS_ON_ONE_POINT ? 0 : 0.1;
    const point = {
      latitude: 45 + (city % 8) + random() * spread,
      longitude: 5 + Math.floor(city / 8) + random() * spread,
    };
    const [year, maker] = [1850 + Math.floor(random() * 170), Math.floor(random() * names.length)];
    const title = random() < 0.05 ? 'Untitled' : `${word()} ${random() < 0.4 ? pick(COMMON_WORDS) : word()}`;
    const date = { text: `${year}`, from: year, to: year, approximate: false };
    works.push(
      work(`north:art:${index}`, {
        title,
        date,
        credits: credit('north', maker),
        location: { point, address: `${word()} Street`, municipality: `City ${city}`, country: 'FR' },
        form: pick(['statue', 'relief', 'mural']),
        materials: [pick(['bronze', 'granite', 'steel'])],
        description: { plain: `A ${word()} beside the ${word()}, set up in ${year}.` },
        images: [{ url: `https://example.org/${index}.jpg` }],
      }),
    );
    if (works.length % 10 === 9) {
      const location = { point: { ...point, latitude: point.latitude + spread / 1000 } };
      works.push(
        work(`south:art:${index}`, {
          title: `The ${title}`,
          date,
          location,
          credits: credit('south', maker),
        }),
      );
    }
  }
  return [...works, ...artists.values()];
}
