const common = { retrievedAt: 0, links: [], attributes: [], warnings: [] };

export const work = (id, more = {}) => ({
  ...common,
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
  ...common,
  kind: 'artist',
  id: id.includes(':') ? id : `test:artist:${id}`,
  name,
  ...more,
});

export const at = (latitude, longitude, more = {}) => ({
  location: { point: { latitude, longitude }, ...more },
});
