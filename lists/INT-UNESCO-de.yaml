title:
  en: World Heritage Sites, from the German Wikipedia
  de: Welterbestätten

# A row's id is the site's reference number at UNESCO.
param:
  source: https://de.wikipedia.org
  language: de
  pageTitleMatch: Welterbe (in|im|auf)
  template: Tabellenzeile Welterbe
  rawIdField: Ref
  rawAnchorField: Ref

  renderedTableClass: wikitable
  renderedIdField: ref
  renderedAnchorField: ref
  renderedFields:
    image: { column: 0, type: image }
    title: { column: 1, domQuery: a }
    start_date: { column: 2, regexp: '/(\d+)/' }
    ref: { column: 4, domQuery: a }
    description: { column: 5 }

plinth:
  kind: landmark
  fields:
    title: [Bezeichnung, Name]
    description: Beschreibung
    image: Bild
    country: Region-ISO
    latitude: Breitengrad
    longitude: Längengrad
