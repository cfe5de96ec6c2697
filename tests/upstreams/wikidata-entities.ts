// Short ways to write entities in the JSON of wbgetentities.

export const ENTITY = 'http://www.wikidata.org/entity/';

const snak = (type, value) => ({ snaktype: 'value', datavalue: { type, value } });

export const unknownValue = { snaktype: 'somevalue' };
export const noValue = { snaktype: 'novalue' };
export const point = (latitude, longitude, globe = 'Q2') =>
  snak('globecoordinate', { latitude, longitude, altitude: null, precision: 1e-5, globe: ENTITY + globe });
export const text = (words, language = 'en') => snak('monolingualtext', { text: words, language });
export const quantity = (amount, unit) => snak('quantity', { amount: `+${amount}`, unit: ENTITY + unit });

/** Precision 9 is a year, 8 a decade, 7 a century and 11 a day. */
export const year = (number, precision = 9, monthAndDay = '00-00') =>
  snak('time', {
    time: `${number < 0 ? '-' : '+'}${String(Math.abs(number)).padStart(4, '0')}-${monthAndDay}T00:00:00Z`,
    precision,
    calendarmodel: `${ENTITY}Q1985727`,
  });

export const preferred = (value) => ({ ...statement(value), rank: 'preferred' });
export const deprecated = (value) => ({ ...statement(value), rank: 'deprecated' });
export const qualified = (value, qualifiers) => ({
  ...statement(value),
  qualifiers: mapValues(qualifiers, (qualifier) => [toSnak(qualifier)]),
});

/**
 * `labels` is an English label, or labels by language. A claim is one value or a list; a string is an item if
 * it looks like one. `sitelinks` are titles by site, such as `{ enwiki: 'Clothespin' }`.
 */
export function entity(id, labels, claims = {}, { descriptions = {}, aliases = {}, sitelinks = {} } = {}) {
  return {
    type: 'item',
    id,
    labels: terms(labels),
    descriptions: terms(descriptions),
    aliases: mapValues(aliases, (values, language) => values.map((value) => ({ language, value }))),
    claims: mapValues(claims, (values, property) =>
      [values]
        .flat()
        .map(statement)
        .map((claim) => ({ ...claim, mainsnak: { ...claim.mainsnak, property } })),
    ),
    sitelinks: mapValues(sitelinks, (title, site) => ({ site, title, badges: [] })),
  };
}

export const sculpture = (id, labels, claims = {}, more = {}) =>
  entity(id, labels, { P31: 'Q860861', ...claims }, more);
export const human = (id, labels, claims = {}, more = {}) =>
  entity(id, labels, { P31: 'Q5', ...claims }, more);
export const redirect = (id, to) => ({ id, redirectsTo: to });

/** A file on Commons. `artist` is HTML; `metadata` adds to or replaces the fields of extmetadata. */
export const commonsFile = (name, artist, metadata = {}, size = {}) => ({
  title: `File:${name}`,
  imageinfo: [
    {
      user: 'UploadBot',
      ...size,
      descriptionurl: `https://commons.wikimedia.org/wiki/File:${encodeURIComponent(name.replaceAll(' ', '_'))}`,
      extmetadata: mapValues(
        {
          ...(artist && { Artist: artist }),
          LicenseShortName: 'CC BY-SA 4.0',
          LicenseUrl: 'https://creativecommons.org/licenses/by-sa/4.0',
          ...metadata,
        },
        (value) => ({ value, source: 'commons-desc-page' }),
      ),
    },
  ],
});
export const fileRedirect = (name, to) => ({ title: `File:${name}`, redirectsTo: `File:${to}` });

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

function terms(texts) {
  return mapValues(typeof texts === 'string' ? { en: texts } : texts, (value, language) => ({
    language,
    value,
  }));
}

function statement(value) {
  return value.mainsnak ? value : { type: 'statement', rank: 'normal', mainsnak: toSnak(value) };
}

function toSnak(value) {
  if (typeof value !== 'string') return value;
  if (!/^Q\d+$/.test(value)) return snak('string', value);
  return snak('wikibase-entityid', {
    'entity-type': 'item',
    'numeric-id': Number(value.slice(1)),
    id: value,
  });
}
