title:
  en: Public art in Sweden
  sv: Offentlig konst i Sverige

param:
  source: https://sv.wikipedia.org
  language: sv
  template: Offentligkonstlista
  headerTemplate: Offentligkonstlista-huvud
  rawIdField: id

plinth:
  kind: artwork
  coverage:
    area: { south: 55.1, west: 10.5, north: 69.1, east: 24.2 }
    countries: [SE]
  location: { country: SE }
  identifiers: { offentligkonst: id }
  fields:
    title: titel
    article: artikel
    artists:
      [konstnär, konstnär2, konstnär3, konstnär4, konstnär5, konstnär6, konstnär7, konstnär8, konstnär9]
    date: årtal
    form: typ
    materials: material
    description: beskrivning
    copyright: fri
    image: bild
    commonsCategory: commonscat
    link: id-länk
    indoors: inomhus
    removed: tidigare
    address: plats
    district: stadsdel
    municipality: kommun
    region: län
    latitude: lat
    longitude: lon
