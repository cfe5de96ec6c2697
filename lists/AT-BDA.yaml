title:
  en: Listed monuments in Austria
  de: Baudenkmäler in Österreich

# Ids: the Wikidata item, id-<HERIS number>, objid-<former object number>, <page>#<index>.
param:
  source: https://de.wikipedia.org
  language: de
  template: Denkmalliste Österreich Tabellenzeile
  headerTemplate: Denkmalliste Österreich Tabellenkopf

  idToQuery: |
    {% set heris = id|match('^id-(.+)') %}
    {% set former = id|match('^objid-(.+)') %}
    {% set position = id|match('^(Liste [^#]+)') %}
    {% if position %}
    page={{ position[1] }}
    {% elseif former %}
    field=ObjektID
    value={{ former[1] }}
    {% elseif heris %}
    field=WD-Item
    wikidataProperty=P9154
    wikidataValue={{ heris[1] }}
    {% elseif id|match('^Q[0-9]+$') %}
    field=WD-Item
    value={{ id }}
    {% endif %}

  rawWikidataField: WD-Item
  rawAnchorField: WD-Item
  rawIdTemplate: |
    {{ item['WD-Item'] }}
    {{ item.ObjektID ? 'objid-' ~ item.ObjektID : '' }}
    {{ page ~ '#' ~ index }}

  wikidataFields: [{ property: P9154 }]
  wikidataIdTemplate: "{{ item.P9154 ? 'id-' ~ item.P9154.values[0] : '' }}"

  renderedTableClass: Denkmalliste-Tabelle
  renderedWikidataField: wikidata
  renderedAnchorField: wikidata
  renderedIdTemplate: |
    {{ item.wikidata }}
    {{ item['heris-id'] ? 'id-' ~ item['heris-id'] : '' }}
    {{ item['object-id'] ? 'objid-' ~ item['object-id'] : '' }}
    {{ page ~ '#' ~ index }}
  renderedFields:
    image: { column: 0, type: image }
    commons-category:
      column: 1
      domQuery: a
      domAttribute: href
      regexp: '/\/wiki\/(Category:.+)/'
      modify: "{{ value ? value|url_decode|replace({ '_': ' ' }) : '' }}"
    title: { column: 2, regexp: '/^(?:<a\s[^>]*>)?([^<]*)(?:<\/a>)?<br/m' }
    heris-id: { column: 2, regexp: '/BDA:<\/span>(?:&nbsp;|\s|<a\s[^>]*>)*(\d+)/' }
    object-id: { column: 2, regexp: '/Objekt-ID:<\/span>(?:&nbsp;|\s)*(\d+)/' }
    wikidata: { column: 2, domQuery: 'a[title="Wikidata"]', domAttribute: href, regexp: '/(Q\d+)$/' }
    description: { column: 4 }

plinth:
  kind: landmark
  coverage:
    area: { south: 46.3, west: 9.5, north: 49.1, east: 17.2 }
    countries: [AT]
  location: { country: AT }
  fields:
    title: [Anzeige-Name, Name]
    article: Artikel
    description: Beschreibung
    image: Foto
    commonsCategory: Commonscat
    address: [Anzeige-Adresse, Adresse]
    district: Katastralgemeinde
    municipality: Gemeinde
    latitude: Breitengrad
    longitude: Längengrad
