import { idOf, link, selfLinks } from './philart-wire.js';

// SYNTHETIC. No recording exists of these replies, so they are derived from the works and shaped as the API's
// documentation says. Category names, all prose, tour order, maps, viewpoints and sections are made up.

export const GROUP_TYPES = {
  artists: { head: 'artist', field: 'artists', noArtCode: 7 },
  years: { head: 'year', field: 'years', noArtCode: 8 },
  people: { head: 'person', field: 'people', noArtCode: 9 },
  landmarks: { head: 'landmark', field: 'landmark', noArtCode: 10 },
  architecture: { head: 'architecture', field: 'architecture', noArtCode: 11 },
  content: { head: 'content', field: 'content', noArtCode: 12 },
  tours: { head: 'tour', field: 'tours', noArtCode: 13 },
  exhibits: { head: 'exhibit', field: 'exhibits', noArtCode: 14 },
  sizes: { head: 'size', field: 'sizes' },
};

const capitalize = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** For each type, a map from id to `{ id, name, externallinks, art }`. */
export function groupWorks(works, withoutArt) {
  const groups = Object.fromEntries(Object.keys(GROUP_TYPES).map((type) => [type, new Map()]));
  for (const [type, { field }] of Object.entries(GROUP_TYPES)) {
    for (const work of works) {
      for (const part of [work[field]].flat().filter(idOf)) {
        const id = idOf(part);
        const name = part.name ?? part.year ?? capitalize(part.size ?? part.description ?? '');
        const group = groups[type].get(id) ?? { id, name, externallinks: part.externallinks, art: [] };
        if (!group.art.includes(work)) group.art.push(work);
        groups[type].set(id, group);
      }
    }
  }
  for (const { type, id, name } of withoutArt) groups[type].set(String(id), { id, name, art: [] });
  return groups;
}

export const entry = (type, { id, name }) => ({ name, links: selfLinks(type, id) });

const namesake = (candidates, name) => [...candidates.values()].find((other) => other.name === name);
const isNamedFor = (landmark, person) => person.name.includes(' ') && landmark.name.includes(person.name);
const orAbsent = (list) => (list.length > 0 ? list : undefined);

/** The body of a group's reply, and the links that it has besides self and parent. */
export function describeGroup(type, group, groups) {
  const { name, externallinks, art } = group;
  const comments = `Stand-in notes on <i>${name.replaceAll('<', '&lt;')}</i>.`;
  switch (type) {
    case 'artists': {
      const person = namesake(groups.people, name);
      const links = person ? [link('asperson', `api/people/${person.id}`)] : [];
      return { links, body: { comments, externallinks, art } };
    }
    case 'people': {
      // The documentation writes "ref" where all recorded links have "rel". The stand-in sends one of each.
      const artist = namesake(groups.artists, name);
      const links = artist ? [{ ref: 'asartist', href: selfLinks('artists', artist.id)[0].href }] : [];
      const named = [...groups.landmarks.values()].filter((landmark) => isNamedFor(landmark, group));
      const landmarks = orAbsent(named.map((landmark) => entry('landmarks', landmark)));
      return { links, body: { comments, landmarks, externallinks, art } };
    }
    case 'landmarks': {
      const person = [...groups.people.values()].find((candidate) => isNamedFor(group, candidate));
      return { body: { comments, person: person && entry('people', person), externallinks, art } };
    }
    case 'content':
      return { body: { comments, art } };
    case 'tours':
      return { body: tourBody(group, [...groups.tours.values()]) };
    case 'exhibits':
      return { body: exhibitBody(group) };
    default:
      return { body: { art } };
  }
}

const moreAbout = (name) => [{ url: 'https://example.org/more', label: `More about ${name}` }];

/** Runs from north to south; the last stop is viewed from a little further south. */
function tourBody(tour, tours) {
  const art = tour.art.toSorted((a, b) => Number(b.location.latitude) - Number(a.location.latitude));
  const { latitude, longitude } = art[0].location;
  const last = art.at(-1);
  if (last.location.latitude) {
    const south = (Number(last.location.latitude) - 0.0005).toFixed(6);
    const tourmapoverride = { latitude: south, longitude: last.location.longitude };
    art[art.length - 1] = { ...last, location: { ...last.location, tourmapoverride } };
  }
  const next = tours[tours.indexOf(tour) + 1];
  return {
    description: `<p>A stand-in walk: <b>${tour.name}</b>.</p>`,
    map: { latitude, longitude, zoom: '16' },
    extensions: next && [{ ...entry('tours', next), directions: 'Keep walking.' }],
    externallinks: moreAbout(tour.name),
    art,
  };
}

/** As on the real site, "War" has sections. */
function exhibitBody({ name, art }) {
  const about = { description: `<p>A stand-in exhibit: <b>${name}</b>.</p>`, externallinks: moreAbout(name) };
  if (name !== 'War') return { ...about, art };
  const half = Math.ceil(art.length / 2);
  const sections = [{ name: 'First part', art: art.slice(0, half) }, { art: art.slice(half) }];
  return { ...about, sections: sections.filter((section) => section.art.length > 0) };
}
