import { COLUMNS, type Row, type Sheet } from './row.js';

export function* geoJson({ sources, rows }: Sheet): Generator<string> {
  const credits = sources.map(({ id, name, homepage, attribution, license, terms }) => ({
    id,
    name,
    homepage,
    attribution,
    license,
    terms,
  }));
  yield `{"type":"FeatureCollection","sources":${JSON.stringify(credits)},"features":[`;
  let separator = '\n';
  for (const row of rows) {
    yield separator + JSON.stringify(feature(row));
    separator = ',\n';
  }
  yield '\n]}\n';
}

function feature(row: Row): object {
  const point = row.work.location?.point;
  return {
    type: 'Feature',
    id: row.work.id,
    geometry: point ? { type: 'Point', coordinates: [point.longitude, point.latitude] } : null,
    properties: Object.fromEntries(
      Object.entries(COLUMNS).map(([name, valueOf]) => [name, valueOf(row) ?? null]),
    ),
  };
}
