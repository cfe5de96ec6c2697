import { makeId } from '../../model/ids.js';
import type {
  AnyRecord,
  ArtworkRecord,
  CategoryRecord,
  ExhibitRecord,
  Kind,
  LandmarkRecord,
  TourRecord,
} from '../../model/records.js';
import type { Point, YearSpan } from '../../model/values.js';
import { foldedWords } from '../../normalize/fold.js';
import { lifeYears } from './artists.js';
import type {
  City,
  Coordinates,
  ExhibitEntry,
  LandmarkEntry,
  TourEntry,
  WorkEntry,
  Years,
} from './entries.js';

export const SAMPLE_ID = 'sample';
const RETRIEVED_AT = Date.UTC(2026, 11, 21);

type Common = Pick<AnyRecord, 'id' | 'retrievedAt' | 'description' | 'links' | 'attributes' | 'warnings'>;

const slugOf = (name: string): string => foldedWords(name).join('-');
const idOf = (kind: Kind, slug: string): string => makeId(SAMPLE_ID, kind, slug);
const pointAt = ([latitude, longitude]: Coordinates): Point => ({ latitude, longitude });

function common(kind: Kind, slug: string, description?: string): Common {
  const record = { id: idOf(kind, slug), retrievedAt: RETRIEVED_AT, links: [], attributes: [], warnings: [] };
  return description ? { ...record, description: { plain: description } } : record;
}

function yearSpan(years: Years): YearSpan {
  if (typeof years === 'number') return { text: String(years), from: years, to: years, approximate: false };
  if (Array.isArray(years))
    return { text: years.join('–'), from: years[0], to: years[1], approximate: false };
  return { text: `c. ${years.about}`, from: years.about, to: years.about, approximate: true };
}

function categoriesOf({ content = [], architecture, size }: WorkEntry): CategoryRecord[] {
  const category = (categoryKind: CategoryRecord['categoryKind'], name: string): CategoryRecord => ({
    ...common('category', `${categoryKind.toLowerCase()}/${slugOf(name)}`),
    kind: 'category',
    categoryKind,
    name,
  });
  return [
    ...content.map((name) => category('CONTENT', name)),
    ...(architecture ? [category('ARCHITECTURE', architecture)] : []),
    ...(size ? [category('SIZE', size)] : []),
  ];
}

function artwork(slug: string, work: WorkEntry, { place, language }: City): ArtworkRecord {
  return {
    ...common('art', slug, work.description),
    kind: 'art',
    title: work.title,
    titles: { en: work.title, ...(work.original && { [language]: work.original }) },
    sortTitle: /^(?:The|An?) (.+)/.exec(work.title)?.[1],
    credits: work.by.map((credit) =>
      typeof credit === 'string'
        ? { artist: idOf('artist', slugOf(credit)) }
        : { artist: idOf('artist', slugOf(credit[0])), role: credit[1] },
    ),
    date: work.year === undefined ? undefined : yearSpan(work.year),
    location: { ...place, address: work.address, point: work.at && pointAt(work.at) },
    status: work.removed ? 'REMOVED' : 'STANDING',
    indoors: work.indoors ?? false,
    form: work.form,
    materials: work.materials ?? [],
    images: [],
    people: (work.people ?? []).map((name) => idOf('person', slugOf(name))),
    landmark: work.landmark && idOf('landmark', work.landmark),
    categories: categoriesOf(work).map(({ id }) => id),
    related: work.related ? [{ relation: work.related[0], artwork: idOf('art', work.related[1]) }] : [],
  };
}

function landmark(slug: string, { name, at, namedFor }: LandmarkEntry, { place }: City): LandmarkRecord {
  return {
    ...common('landmark', slug),
    kind: 'landmark',
    name,
    location: { ...place, point: pointAt(at) },
    images: [],
    namedFor: namedFor && idOf('person', slugOf(namedFor)),
  };
}

function tour(slug: string, { name, description, stops, viewpoints, map, extension }: TourEntry): TourRecord {
  return {
    ...common('tour', slug, description),
    kind: 'tour',
    name,
    stops: stops.map((stop) => {
      const viewpoint = viewpoints?.[stop];
      return { artwork: idOf('art', stop), viewpoint: viewpoint && pointAt(viewpoint) };
    }),
    ordered: true,
    map: { center: pointAt(map.center), zoom: map.zoom },
    extensions: extension ? [{ ...extension, tour: extension.tour && idOf('tour', extension.tour) }] : [],
  };
}

function exhibit(slug: string, { name, description, sections }: ExhibitEntry): ExhibitRecord {
  return {
    ...common('exhibit', slug, description),
    kind: 'exhibit',
    name,
    sections: sections.map((section) => ({
      name: section.name,
      artworks: section.works.map((work) => idOf('art', work)),
    })),
  };
}

/** An artist and a person of the same name are the same individual. */
function artistsAndPeople(works: WorkEntry[], landmarks: [string, LandmarkEntry][]): AnyRecord[] {
  const people = new Set([
    ...works.flatMap((work) => work.people ?? []),
    ...landmarks.flatMap(([, { namedFor }]) => namedFor ?? []),
  ]);
  return [
    ...Object.entries(lifeYears).map(([name, [birthYear, deathYear]]): AnyRecord => ({
      ...common('artist', slugOf(name)),
      kind: 'artist',
      name,
      birthYear,
      deathYear,
      asPerson: people.has(name) ? idOf('person', slugOf(name)) : undefined,
    })),
    ...[...people].map((name): AnyRecord => ({
      ...common('person', slugOf(name)),
      kind: 'person',
      name,
      asArtist: name in lifeYears ? idOf('artist', slugOf(name)) : undefined,
      landmarks: landmarks
        .filter(([, { namedFor }]) => namedFor === name)
        .map(([slug]) => idOf('landmark', slug)),
    })),
  ];
}

export function buildRecords(cities: City[], exhibits: Record<string, ExhibitEntry>): AnyRecord[] {
  const works = cities.flatMap((city) => Object.values(city.works));
  const landmarks = cities.flatMap((city) => Object.entries(city.landmarks));
  const categories = new Map(works.flatMap(categoriesOf).map((category) => [category.id, category]));
  return [
    ...cities.flatMap((city) => [
      ...Object.entries(city.works).map(([slug, entry]) => artwork(slug, entry, city)),
      ...Object.entries(city.landmarks).map(([slug, entry]) => landmark(slug, entry, city)),
      ...Object.entries(city.tours).map(([slug, entry]) => tour(slug, entry)),
    ]),
    ...Object.entries(exhibits).map(([slug, entry]) => exhibit(slug, entry)),
    ...artistsAndPeople(works, landmarks),
    ...categories.values(),
  ];
}
