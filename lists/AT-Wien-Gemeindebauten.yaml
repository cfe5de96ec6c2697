title:
  en: Municipal housing in Vienna
  de: Gemeindebauten in Wien

# Ids: id-<number at Wiener Wohnen>, the Wikidata item, <page>#<index>. Once a page is loaded, also
# heris-<HERIS number> and objid-<former object number>.
param:
  source: https://de.wikipedia.org
  language: de
  pageTitleMatch: Liste der Wiener Gemeindebauten
  template: Gemeindebau Wien Tabellenzeile

  idToQuery: |
    {% set number = id|match('^id-(.+)') %}
    {% set position = id|match('^(Liste [^#]+)') %}
    {% if position %}
    page={{ position[1] }}
    {% elseif number %}
    field=ID
    value={{ number[1] }}
    {% elseif id|match('^Q[0-9]+$') %}
    field=WD-Item
    value={{ id }}
    {% endif %}

  rawWikidataField: WD-Item
  rawAnchorTemplate: "{{ item.ID ? 'id-' ~ item.ID : '' }}"
  rawIdTemplate: |
    {{ item.ID ? 'id-' ~ item.ID : '' }}
    {{ item['WD-Item'] }}
    {{ page ~ '#' ~ index }}

  wikidataFields: [{ property: P9154 }, { property: P2951 }]
  wikidataIdTemplate: |
    {{ item.P9154 ? 'heris-' ~ item.P9154.values[0] : '' }}
    {{ item.P2951 ? 'objid-' ~ item.P2951.values[0] : '' }}

  renderedTableClass: wikitable
  renderedWikidataField: wikidata
  renderedAnchorTemplate: "{{ item.id ? 'id-' ~ item.id : '' }}"
  renderedIdTemplate: |
    {{ item.id ? 'id-' ~ item.id : '' }}
    {{ item.wikidata }}
    {{ page ~ '#' ~ index }}
  renderedFields:
    title: { column: 0, regexp: '/^(?:<a\s[^>]*>)?([^<]*)(?:<\/a>)?<br/m' }
    article: { column: 0, regexp: '/^<a\s[^>]*title="([^"]+)"/' }
    id: { column: 0, domQuery: 'a[href*="wienerwohnen.at"]', regexp: '/^(\d+)$/' }
    wikidata: { column: 0, domQuery: 'a[title="Wikidata"]', domAttribute: href, regexp: '/(Q\d+)$/' }
    heris-id: { column: 0, regexp: '/BDA:\s*<\/span>(?:&nbsp;|\s|<a\s[^>]*>)*(\d+)/' }
    obj-id: { column: 0, regexp: '/Objekt-ID:\s*<\/span>(?:&nbsp;|\s)*(\d+)/' }
    image: { column: 1, type: image }
    commons-category: { column: 1, domQuery: a, domAttribute: href }
    address: { column: 3, regexp: '/^([^<]*)/' }
    constructionPeriod: { column: 4 }
    architects: { column: 5 }
    artworks: { column: 6 }
    flats: { column: 7 }
    notes: { column: 8 }

plinth:
  kind: landmark
  coverage:
    area: { south: 48.1, west: 16.15, north: 48.35, east: 16.6 }
    countries: [AT]
  location: { country: AT, region: Wien, municipality: Wien }
  fields:
    title: Name
    article: Artikel
    description: Anmerkung
    image: Foto
    commonsCategory: Commonscat
    address: Adresse
    latitude: Breitengrad
    longitude: Längengrad
