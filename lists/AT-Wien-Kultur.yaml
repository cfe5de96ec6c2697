title:
  en: Public art and memorial plaques in Vienna
  de: Kunstwerke und Gedenktafeln in Wien

# Ids: id-<number in Wien Kulturgut>, the Wikidata item, vtg-<Vienna Tourist Guide page> (plaques only),
# <page>#<index>, heris-<HERIS number> (artworks only).
param:
  - source: https://de.wikipedia.org
    language: de
    pageTitleMatch: Liste der Kunstwerke im öffentlichen Raum in Wien
    template: WLPA-AT-Zeile
    headerTemplate: WLPA-AT-Kopf

    idToQuery: &query |
      {% set key = id|match('^(id|vtg|heris)-(.+)') %}
      {% set position = id|match('^(Liste [^#]+)') %}
      {% if position %}
      page={{ position[1] }}
      {% elseif id|match('^heris-.') %}
      field=WD-Item
      wikidataProperty=P9154
      wikidataValue={{ key[2] }}
      {% elseif key %}
      field={{ key[1]|upper }}
      value={{ key[2] }}
      {% elseif id|match('^Q[0-9]+$') %}
      field=WD-Item
      value={{ id }}
      {% endif %}

    rawWikidataField: WD-Item
    rawAnchorTemplate: "{{ item.ID ? 'id-' ~ item.ID : '' }}"
    rawIdTemplate: &raw-ids |
      {{ item.ID ? 'id-' ~ item.ID : '' }}
      {{ item['WD-Item'] }}
      {{ item.VTG ? 'vtg-' ~ item.VTG : '' }}
      {{ page ~ '#' ~ index }}

    wikidataFields: [{ property: P9154 }]
    wikidataIdTemplate: "{{ item.P9154 ? 'heris-' ~ item.P9154.values[0] : '' }}"

    renderedTableClass: wikitable
    renderedWikidataField: wikidata
    renderedAnchorTemplate: "{{ item.id ? 'id-' ~ item.id : '' }}"
    renderedIdTemplate: &rendered-ids |
      {{ item.id ? 'id-' ~ item.id : '' }}
      {{ item.wikidata }}
      {{ item.vtg ? 'vtg-' ~ item.vtg : '' }}
      {{ page ~ '#' ~ index }}
    renderedFields:
      image: { column: 0, type: image }
      commons-category: { column: 1, domQuery: a, domAttribute: href }
      title: { column: 2, regexp: &title '/^(?:<a\s[^>]*>)?([^<]*)(?:<\/a>)?<br/m' }
      id: { column: 2, regexp: &number '/ID:<\/abbr>(?:&nbsp;|\s)*<a\s[^>]*>(\d+)/' }
      wikidata: { column: 2, domQuery: 'a[title="Wikidata"]', domAttribute: href, regexp: '/(Q\d+)$/' }
      description: { column: 4 }

  - source: https://de.wikipedia.org
    language: de
    pageTitleMatch: Liste der Gedenktafeln und Gedenksteine in Wien
    template: Gedenktafel Österreich Tabellenzeile
    idToQuery: *query

    rawWikidataField: WD-Item
    rawIdTemplate: *raw-ids

    renderedTableClass: wikitable
    renderedWikidataField: wikidata
    renderedIdTemplate: *rendered-ids
    renderedFields:
      image: { column: 0, type: image }
      commons-category: { column: 1, domQuery: a, domAttribute: href }
      title: { column: 3, regexp: *title }
      id: { column: 3, regexp: *number }
      vtg: { column: 3, regexp: '/viennatouristguide\.at\/Gedenktafeln\/([^"]+)/' }
      wikidata: { column: 3, domQuery: 'a[title="Wikidata"]', domAttribute: href, regexp: '/(Q\d+)$/' }
      description: { column: 6 }

plinth:
  kind: artwork
  coverage:
    area: { south: 48.1, west: 16.15, north: 48.35, east: 16.6 }
    countries: [AT]
  location: { country: AT, region: Wien, municipality: Wien }
  fields:
    title: [Name, Name-Vulgo]
    article: Artikel
    artists: Künstler
    date: Datierung
    form: Typ
    description: Beschreibung
    inscription: Inschrift
    image: Foto
    commonsCategory: Commonscat
    address: [Anzeige-Adresse, Adresse, Standort]
    latitude: Breitengrad
    longitude: Längengrad
