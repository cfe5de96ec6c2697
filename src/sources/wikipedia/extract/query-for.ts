import type { ListSource } from '../definition/list-definition.js';

/** How to find the page that holds an id. Every value is plain text, for the caller to escape. */
export type IdQuery =
  | { kind: 'page'; page: string }
  /** Search for a row whose parameter `field` is `value`. */
  | { kind: 'field'; field: string; value: string }
  /** Find the Wikidata item whose `property` is `value`, then search for its id in `field`. */
  | { kind: 'wikidata'; field: string; property: string; value: string }
  /** Find the item whose `property` is `value`; its `listProperty` is the item of the page. */
  | { kind: 'wikidata-list'; property: string; value: string; listProperty: string }
  /** Search the wikitext for `value` between two regular expressions. */
  | { kind: 'text'; prefix: string; value: string; suffix: string };

/** Undefined if the source cannot hold the id, or has no way to search for it. */
export function queryFor(source: ListSource, id: string): IdQuery | undefined {
  // A line break, even one that url_decode would make, could start a key of the caller's choosing.
  if (id === '' || /[\n\r]|%0[ad]/i.test(id)) return undefined;
  const { wikidataIdProperty, wikidataListProperty, searchIdPrefix, searchIdSuffix } = source;
  if (wikidataIdProperty && wikidataListProperty) {
    return {
      kind: 'wikidata-list',
      property: wikidataIdProperty,
      value: id,
      listProperty: wikidataListProperty,
    };
  }
  if (source.idToQuery) return readQuery(source.idToQuery({ id }));
  if (source.raw.idField && source.templates.length > 0) {
    return { kind: 'field', field: source.raw.idField, value: id };
  }
  if (searchIdPrefix || searchIdSuffix) {
    return { kind: 'text', prefix: searchIdPrefix ?? '', value: id, suffix: searchIdSuffix ?? ' *\\|' };
  }
  return undefined;
}

function readQuery(output: string): IdQuery | undefined {
  const lines = output.split('\n').map((line) => line.trim());
  const read = (key: string): string | undefined =>
    lines.findLast((line) => line.startsWith(`${key}=`))?.slice(key.length + 1);
  const [field, value, page] = [read('field'), read('value'), read('page')];
  const [property, wikidataValue] = [read('wikidataProperty'), read('wikidataValue')];
  if (field && value) return { kind: 'field', field, value };
  if (field && wikidataValue && property && /^P[1-9]\d*$/.test(property)) {
    return { kind: 'wikidata', field, property, value: wikidataValue };
  }
  return page ? { kind: 'page', page } : undefined;
}
