title:
  en: Public art in Philadelphia

param:
  source: https://en.wikipedia.org
  language: en
  pages: [List of public art in Philadelphia]
  template: [Public art/row, Public art row]
  headerTemplate: [Public art/header, Public art header]
  rawWikidataField: wikidata

plinth:
  kind: artwork
  coverage:
    area: { south: 39.8, west: -75.35, north: 40.2, east: -74.9 }
    countries: [US]
  location: { country: US, region: Pennsylvania, municipality: Philadelphia }
  fields:
    title: subject
    artists: artist
    date: date
    form: type
    materials: material
    owner: owner
    description: notes
    image: image
    commonsCategory: commonscat
    wikidata: wikidata
    address: location
    coordinates: coordinates
