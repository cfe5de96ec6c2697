title:
  en: Bridges over the Wien river in Vienna
  de: Brücken über den Wienfluss

# A plain table. A row's id is its index; the narrow rows between the bridges have none.
param:
  source: https://de.wikipedia.org
  language: de
  pages: [Wiener Wienflussbrücken]
  renderedIdField: Id
  renderedFields:
    Id: { modify: "{{ row|length >= 3 ? index : '' }}" }
    Name: { column: 0, modify: '{{ value|striptags }}' }
    Artikel: { column: 0, domQuery: a, domAttribute: href }
    Bauform: { column: 1, regexp: '/^(.*?)(?:<br|$)/s' }
    Breitengrad: { column: 1, regexp: '/params=([\d.]+)_N_/' }
    Längengrad: { column: 1, regexp: '/params=[\d.]+_N_([\d.]+)_E/' }
    # "1899<br>(1404)": this bridge, and the first one in its place.
    Baujahr: { column: 2, regexp: '/^(\d+(?=<br>\(.*\)$)|.*)/s' }
    BrückeSeit: { column: 2, regexp: '/^\d+<br>\((.*)\)$/' }
    Beschreibung: { column: 3 }
    FotoData: { column: 4, type: image }
    Foto: { column: 4, type: image, modify: "{{ value ? 'File:' ~ value.id : '' }}" }

plinth:
  kind: landmark
  ids: content
  coverage:
    area: { south: 48.1, west: 16.15, north: 48.35, east: 16.6 }
    countries: [AT]
  location: { country: AT, region: Wien, municipality: Wien }
  fields:
    title: Name
    article: Artikel
    description: Beschreibung
    image: FotoData
    latitude: Breitengrad
    longitude: Längengrad
