title:
  en: Public art in London

param:
  source: https://en.wikipedia.org
  language: en
  # The boroughs, and the districts of Westminster and Kensington that have pages of their own.
  pageTitleMatch: 'List of public art (in|on) (the )?(London Borough|City of London|City of Westminster|Royal Borough of (Greenwich|Kensington|Kingston)|Belgravia|Covent Garden|Green Park|Hyde Park, London|Kensington|Knightsbridge|Mayfair|Millbank|Paddington|Pimlico|St James|St Marylebone|Soho|Strand|Trafalgar Square|Victoria, London|Victoria Embankment|Westminster$|Whitehall)'
  template: [Public art/row, Public art row]
  headerTemplate: [Public art/header, Public art header]
  rawWikidataField: wikidata

plinth:
  kind: artwork
  coverage:
    area: { south: 51.25, west: -0.55, north: 51.72, east: 0.36 }
    countries: [GB]
  location: { country: GB, region: England, municipality: London }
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
