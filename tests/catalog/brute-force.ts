import { distance } from '../../src/model/geometry.js';
import { artists } from './arbitraries.js';

// The filters and orders as the schema describes them, written without the catalog's code.

const plain = (text = '') => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const among = (wanted, ...values) =>
  wanted.some((one) => values.some((value) => value?.toLowerCase() === one.toLowerCase()));
const namesOf = (work) => work.credits.map((credit) => artists.find(({ id }) => id === credit.artist).name);
const holds = (name, text) =>
  plain(text)
    .split(' ')
    .every((word) => plain(name).includes(word));

function inBox({ latitude, longitude }, { south, west, north, east }) {
  const sides = [longitude >= west, longitude <= east];
  return latitude >= south && latitude <= north && (west > east ? sides.some(Boolean) : sides.every(Boolean));
}

const CONDITIONS = {
  text: (work, text) =>
    text
      .split(' ')
      .every((word) => ` ${plain([work.title, ...namesOf(work)].join(' '))}`.includes(` ${word}`)),
  title: (work, text) => holds(work.title, text),
  artist: (work, text) => namesOf(work).some((name) => holds(name, text)),
  near: ({ location }, near) => location?.point && distance(near, location.point) <= near.radius,
  bbox: ({ location }, box) => location?.point && inBox(location.point, box),
  years: ({ date }, { from, to }) => date && !(date.to < from) && !(date.from > to),
  sources: (work, sources) => sources.includes(work.id.split(':')[0]),
  categories: (work, wanted) => among(wanted, ...work.categories),
  forms: (work, wanted) => among(wanted, work.form),
  materials: (work, wanted) => among(wanted, ...work.materials),
  municipalities: (work, wanted) => among(wanted, work.location?.municipality),
  regions: (work, wanted) => among(wanted, work.location?.region),
  countries: (work, wanted) => among(wanted, work.location?.country),
  status: (work, status) => (work.status === 'REMOVED') === (status === 'REMOVED'),
  indoors: (work, indoors) => work.indoors === indoors,
  hasImage: (work, has) => Boolean(work.images.length) === has,
  hasPoint: (work, has) => Boolean(work.location?.point) === has,
  hasArtist: (work, has) => Boolean(work.credits.length) === has,
};

const RANKS = {
  OLDEST: ({ date }) => date?.from ?? 1e9,
  NEWEST: ({ date }) => -(date?.to ?? -1e9),
  DISTANCE: ({ location }, { near }) => distance(near, location.point),
  // Of the generated words only "eagle" occurs in titles of different lengths.
  RELEVANCE: ({ title }, { text }) => (text ? title.split(' ').length : 0),
  TITLE: () => 0,
};

export function bruteForce(works, filter, order) {
  const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
  return works
    .filter((work) =>
      Object.entries(filter).every(([name, value]) => value === undefined || CONDITIONS[name](work, value)),
    )
    .sort(
      (a, b) =>
        compare(RANKS[order](a, filter), RANKS[order](b, filter)) ||
        compare(plain(a.title ?? '~'), plain(b.title ?? '~')) ||
        compare(a.id, b.id),
    );
}
