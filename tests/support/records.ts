export const work = (id, more = {}) => ({
  retrievedAt: 0,
  links: [],
  attributes: [],
  warnings: [],
  kind: 'art',
  id: id.includes(':') ? id : `test:art:${id}`,
  credits: [],
  materials: [],
  images: [],
  people: [],
  categories: [],
  related: [],
  ...more,
});

export const artist = (id, name, more = {}) => ({
  retrievedAt: 0,
  links: [],
  attributes: [],
  warnings: [],
  kind: 'artist',
  id: id.includes(':') ? id : `test:artist:${id}`,
  name,
  ...more,
});

export const at = (latitude, longitude, more = {}) => ({
  location: { point: { latitude, longitude }, ...more },
});
