title:
  en: World Heritage Sites, from the English Wikipedia

# Plain tables. A row's id is the site's reference number at UNESCO, or else <page>-<index>.
param:
  source: https://en.wikipedia.org
  language: en
  pageTitleMatch: List of World Heritage Sites in
  # Rows cite their site's page at UNESCO.
  searchIdPrefix: 'url=https:\/\/whc.unesco.org\/en\/list\/'

  renderedTableClass: wikitable
  renderedIdField: id
  renderedFields:
    title: { column: 0, modify: '{{ value|striptags }}' }
    link: { column: 0, domQuery: a, domAttribute: href }
    imageData: { column: 1, type: image }
    image: { column: 1, type: image, modify: "{{ value ? 'File:' ~ value.id : '' }}" }
    location: { column: 2, modify: '{{ value|striptags }}' }
    locationLink: { column: 2, domQuery: a, domAttribute: href }
    listYear: { column: 3 }
    id: { column: 4, regexp: '/^(\d+)/', modify: "{{ value ? value : page ~ '-' ~ index }}" }
    description: { column: 5 }

plinth:
  kind: landmark
  fields:
    title: title
    article: link
    description: description
    image: imageData
    address: location
