// Open-data portals, each an `answer` for startStandIn. They are written from documentation, not from live replies.

export const makeWorks = (count) =>
  Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    title: `Work ${index + 1}`,
    artist: index % 2 ? 'Ann Lee' : 'Tom Roe',
    description: 'Bronze, "cast"\non granite',
    latitude: 59 + (index % 50) / 500,
    longitude: 18 + Math.floor(index / 50) / 500,
  }));

export const json = (body, status = 200) => ({
  status,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});
const html = () => ({ headers: { 'content-type': 'text/html' }, body: '<!DOCTYPE html><title>Art</title>' });
const notFound = () => ({ status: 404, body: 'Not found' });

function csv(rows, columns = Object.keys(makeWorks(1)[0])) {
  const line = (cells) => `${cells.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join()}\r\n`;
  const body = [columns, ...rows.map((row) => columns.map((column) => row[column]))].map(line).join('');
  return { headers: { 'content-type': 'text/csv' }, body };
}

const featureCollection = (rows) => ({
  type: 'FeatureCollection',
  features: rows.map(({ latitude, longitude, ...properties }) => ({
    type: 'Feature',
    id: properties.id,
    properties,
    geometry: { type: 'Point', coordinates: [longitude, latitude] },
  })),
});

/** Without a unique order, a database may give rows in another order for each offset. */
function pageOf(rows, offset, limit, isOrdered = true) {
  const ordered = isOrdered || Number(offset) === 0 ? rows : [...rows.slice(-1), ...rows.slice(0, -1)];
  return ordered.slice(Number(offset), Number(offset) + limit);
}

function byArtist(works, filter) {
  const artist = /artist\s*[=:]\s*['"](.+?)['"]/.exec(filter ?? '')?.[1];
  return artist ? works.filter((work) => work.artist === artist) : works;
}

/** Serves /resource/abcd-1234.<format>, and HTML for every other path. */
export const socrata =
  (works, { cap = 50_000 } = {}) =>
  ({ url: { pathname, searchParams: query } }) => {
    const format = /^\/resource\/abcd-1234\.(\w+)$/.exec(pathname)?.[1];
    if (!format) return pathname.startsWith('/resource/') ? notFound() : html();
    const soql = query.get('$query');
    if (soql && ['$limit', '$offset', '$order'].some((name) => query.has(name)))
      return json({ error: true, message: 'No clause may stand beside $query' }, 400);
    const clause = (name) =>
      soql ? new RegExp(`\\b${name} (.+?)( LIMIT| OFFSET|$)`, 'i').exec(soql)?.[1] : query.get(`$${name}`);
    const limit = Math.min(cap, Number(clause('limit') ?? 1000));
    const rows = pageOf(
      byArtist(works, clause('where')),
      clause('offset') ?? 0,
      limit,
      /:id/.test(clause('order')),
    );
    const reply = format === 'csv' ? csv(rows) : json(format === 'json' ? rows : featureCollection(rows));
    return { ...reply, headers: { ...reply.headers, 'x-soda2-fields': '["title"]' } };
  };

/** Serves any FeatureServer or MapServer, with the works in layer 3. */
export const arcgis =
  (works, { cap = 1000, canPage = true, flagsGeoJson = true, layers = [{ id: 3, name: 'Art' }] } = {}) =>
  ({ url: { pathname, searchParams: query } }) => {
    const refuse = (message) => json({ error: { code: 400, message, details: [] } });
    if (!/json/.test(query.get('f'))) return html();
    if (/Server\/?$/.test(pathname)) return json({ layers });
    if (pathname.endsWith('/3')) {
      const fields = [{ name: 'id', type: 'esriFieldTypeOID' }];
      return json({ fields, advancedQueryCapabilities: { supportsPagination: canPage } });
    }
    if (!pathname.endsWith('/3/query')) return refuse('No such layer');
    const where = query.get('where');
    if (!where) return refuse('No where clause');
    if (!canPage && (query.has('resultOffset') || query.has('resultRecordCount')))
      return refuse('Pagination is not supported.');

    const [, from = 0, to = Infinity] = /id >= (\d+) AND id <= (\d+)/.exec(where) ?? [];
    const matched = byArtist(works, where).filter(({ id }) => id >= Number(from) && id <= Number(to));
    if (query.has('returnCountOnly')) return json({ count: matched.length });
    if (query.has('returnIdsOnly'))
      return json({ objectIdFieldName: 'id', objectIds: matched.map(({ id }) => id).reverse() });
    const offset = Number(query.get('resultOffset'));
    const limit = Math.min(cap, Number(query.get('resultRecordCount') ?? cap));
    const rows = pageOf(matched, offset, limit, /\bid\b/.test(query.get('orderByFields')));
    const flag = offset + rows.length < matched.length ? { exceededTransferLimit: true } : undefined;
    if (query.get('f') === 'geojson')
      return json({ ...featureCollection(rows), properties: flagsGeoJson ? flag : undefined });
    const features = rows.map(({ latitude: y, longitude: x, ...attributes }) => ({
      attributes,
      geometry: { x, y },
    }));
    return json({ geometryType: 'esriGeometryPoint', spatialReference: { wkid: 4326 }, features, ...flag });
  };

/** Serves /collections/art, and its items at every other path. */
export const ogcFeatures =
  (works, { cap = 500, refusesLimit = false, counts = true, linksForEver = false } = {}) =>
  ({ url, headers }) => {
    const query = url.searchParams;
    if (!/json/.test(query.get('f') ?? headers.accept)) return html();
    if (url.pathname.endsWith('/collections/art'))
      return json({ id: 'art', links: [{ rel: 'items', href: `${url.origin}${url.pathname}/items` }] });
    const asked = Number(query.get('limit') ?? 10);
    if (refusesLimit && asked > cap) return json({ code: 'InvalidParameter', description: 'Bad limit' }, 400);
    const start = Number(query.get('cursor'));
    const limit = Math.min(asked, cap);
    const next = new URL(url);
    next.searchParams.set('cursor', String(start + limit));
    const links = [
      { rel: 'next', type: 'text/html', href: `${url.pathname}?f=html` },
      { rel: 'next', type: 'application/geo+json', href: next.href },
    ];
    return json({
      ...featureCollection(pageOf(works, start, limit)),
      numberMatched: counts ? works.length : undefined,
      timeStamp: String(process.hrtime.bigint()),
      links: linksForEver || start + limit < works.length ? links : [],
    });
  };

export const wfs =
  (works, { cap = 1000, counts = true, hasKey = true, jsonFormat = 'application/json' } = {}) =>
  ({ url }) => {
    const query = new Map([...url.searchParams].map(([name, value]) => [name.toLowerCase(), value]));
    const refuse = (text) => ({
      body: `<ows:ExceptionReport><ows:Exception><ows:ExceptionText>${text}</ows:ExceptionText></ows:Exception></ows:ExceptionReport>`,
    });
    if (!hasKey && query.has('startindex') && !query.has('sortby'))
      return refuse('Cannot do natural order without a primary key');
    const limit = Math.min(cap, Number(query.get('count') ?? query.get('maxfeatures') ?? cap));
    const rows = pageOf(works, query.get('startindex') ?? 0, limit);
    const format = query.get('outputformat');
    if (format === undefined) return { body: '<wfs:FeatureCollection/>' };
    if (format === 'csv') return csv(rows);
    if (format !== jsonFormat) return refuse('Unknown output format');
    const total = query.get('version') === '2.0.0' ? 'numberMatched' : 'totalFeatures';
    return json({ ...featureCollection(rows), [total]: counts ? works.length : 'unknown' });
  };

export const ckan =
  (works, { cap = 32_000, estimate = undefined } = {}) =>
  ({ url: { origin, searchParams: query } }) => {
    const help = `${origin}/api/3/action/help_show?name=datastore_search`;
    if (!query.has('resource_id'))
      return json({ help, success: false, error: { message: 'No resource' } }, 404);
    const limit = Math.min(cap, Number(query.get('limit') ?? 100));
    const records = pageOf(works, query.get('offset') ?? 0, limit).map((work) => ({ _id: work.id, ...work }));
    const total = { total: estimate ?? works.length, total_was_estimated: estimate !== undefined };
    return json({ help, success: true, result: { records, ...total } });
  };

export const opendatasoft =
  (works) =>
  ({ url: { pathname, searchParams: query } }) => {
    const call = /^\/api\/explore\/v2\.1\/catalog\/datasets\/art\/(.+)$/.exec(pathname)?.[1];
    const matched = byArtist(works, query.get('where') ?? query.get('refine'));
    if (call === 'records') return json({ total_count: matched.length, results: matched.slice(0, 10) });
    const rows = matched.slice(0, Number(query.get('limit') ?? Infinity));
    if (call === 'exports/csv') return csv(rows);
    return call === 'exports/geojson' ? json(featureCollection(rows)) : html();
  };
