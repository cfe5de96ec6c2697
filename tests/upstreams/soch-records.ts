/**
 * A record of the SOCH stand-in. Only `path` is required.
 *
 *   path, type (a key of TYPES), label, title, description, number, service, organization, organizationName, url
 *   classes, keywords, materials, collections: lists of text
 *   at: [longitude, latitude], of the first context
 *   contexts: [{ type, event, from, to, timeLabel, name, role, place, parish, municipality, county, placeLabel, at, gml }]
 *   images: [{ thumbnail, lowres, highres, byline, copyright, motive, license: 'by', licenseUrl }]
 *   relations: [[type, path or URI]]
 *   rdf: more properties of the entity, as XML with the prefix ksam
 *   presentation: false    has no presentation block
 *   dropped: true          is counted by a search, but never delivered
 *   replacedBy: [paths]    is out of the index, and answers 302 or 300
 *   gone: true             is out of the index, and answers 410
 */
export function sochRecord({ at, contexts = [], ...record }) {
  const [organization, service] = record.path.split('/');
  const [first, ...others] = contexts;
  return {
    type: 'art',
    service: service === 'lamning' ? 'kmr_lamningar' : service,
    organization: organization === 'raa' ? 'RAÄ' : organization.toUpperCase(),
    organizationName: organization === 'raa' ? 'Riksantikvarieämbetet' : 'Exempelmuseet',
    url: `https://example.org/${record.path}`,
    ...{ classes: [], keywords: [], materials: [], collections: [], images: [], relations: [] },
    ...record,
    uri: uriOf(record.path),
    contexts: at ? [{ ...first, at }, ...others] : contexts,
  };
}

export const uriOf = (path) => (path.includes('://') ? path : `http://kulturarvsdata.se/${path}`);
export const licenseUri = (code) => code && `http://kulturarvsdata.se/resurser/License#${code}`;
export const superTypeOf = ({ type }) =>
  type && (['design', 'produce', 'start', 'create'].includes(type) ? 'create' : 'interact');
export const pointOf = ({ contexts }) => contexts.find(({ at }) => at)?.at;
export const BUILD_DATE = '2026-01-15';

export const TYPES = {
  art: 'Konstverk',
  monument: 'Kulturlämning',
  building: 'Byggnad',
  photo: 'Foto',
  object: 'Objekt/föremål',
  document: 'Dokument',
  person: 'Person',
};

const STOCKHOLM = { municipality: 'Stockholm', county: 'Stockholm' };
const UPPSALA = { municipality: 'Uppsala', county: 'Uppsala' };

const monument = (id, kind, at, place, more = {}) => ({
  path: `raa/lamning/${id}`,
  type: 'monument',
  label: kind,
  classes: [kind],
  at,
  contexts: [{ event: 'Belägen', ...place }],
  ...more,
});

const image = (name, license) => ({
  thumbnail: `https://example.org/bilder/${name}-liten.jpg`,
  lowres: `https://example.org/bilder/${name}.jpg`,
  byline: 'Exempel, Foto',
  license,
});

/** Made up for the tests. */
export const sochRecords = [
  monument('minne-1', 'Minnesmärke', [18.0712, 59.3251], STOCKHOLM, {
    number: 'L2013:1',
    description: 'Minnessten av granit, rest 1898 över hamnens lotsar.',
    relations: [['replaces', 'raa/fmi/10000100010001']],
  }),
  monument('minne-2', 'Minnesmärke', [17.6352, 59.8571], UPPSALA, { description: 'Obelisk av kalksten.' }),
  monument('runsten-1', 'Runristning', [17.6331, 59.8583], UPPSALA, {
    description: 'Runsten med ormslinga.',
  }),
  monument('grop-1', 'Fångstgrop', [17.64, 59.86], UPPSALA),
  {
    path: 'exm/konst/1',
    label: 'Skulptur',
    title: 'Sjöfågel',
    description: 'Offentlig konst på kajen.',
    keywords: ['skulptur'],
    materials: ['brons'],
    collections: ['Stadens konst'],
    at: [18.0745, 59.3262],
    contexts: [
      {
        type: 'produce',
        event: 'Tillverkning',
        from: '1962',
        to: '1962',
        name: 'Exempel, Karin',
        role: 'Konstnär',
        ...STOCKHOLM,
      },
    ],
    images: [image('sjofagel', 'by-sa'), image('sjofagel-detalj', 'unknown')],
  },
  {
    path: 'exm/konst/2',
    label: 'Vågspel',
    keywords: ['fontän'],
    materials: ['granit'],
    at: [11.9746, 57.6973],
    contexts: [
      {
        type: 'produce',
        timeLabel: '1950-tal',
        from: '1950',
        to: '1959',
        placeLabel: 'Län: Västra Götaland, Kommun: Göteborg',
        municipality: 'Göteborg',
        county: 'Västra Götaland',
      },
    ],
  },
  { path: 'exm/konst/3', label: 'Skiss till Sjöfågel', materials: ['gips'] },
  {
    path: 'raa/bbr/21400000000001',
    type: 'building',
    service: 'bbrb',
    label: 'Hamnens kyrka',
    classes: ['Kyrka'],
    at: [18.0705, 59.3257],
    contexts: [{ type: 'produce', event: 'Nybyggnad', from: '1730', to: '1742', ...STOCKHOLM }],
  },
  {
    path: 'raa/kmb/16000000000001',
    type: 'photo',
    label: 'Minnessten över lotsarna',
    classes: ['Minnesmärke'],
    at: [18.0712, 59.3251],
    contexts: [
      {
        type: 'produce',
        from: '2001-05-04',
        to: '2001-05-04',
        name: 'Exempel, Foto',
        role: 'Fotograf',
        placeLabel: 'Län: Stockholm; Kommun: Stockholm',
        ...STOCKHOLM,
      },
    ],
    images: [image('lotsarna', 'by')],
    relations: [['visualizes', 'raa/lamning/minne-1']],
  },
  { path: 'raa/fmi/10000100010001', replacedBy: ['raa/lamning/minne-1'] },
  { path: 'raa/fmi/10000100020001', replacedBy: ['raa/lamning/minne-2', 'raa/lamning/runsten-1'] },
  { path: 'raa/fmi/10000100030001', gone: true },
];
