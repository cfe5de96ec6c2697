import type { RenderedField } from '../definition/list-definition.js';
import { decodeOrKeep } from '../definition/template.js';
import type { RenderedImage, RenderedValue } from './rows.js';
import type { Nodes } from './tables.js';

const LARGEST_ICON = 64;
const COMMONS_FILE =
  /^(?:https?:)?\/\/(?:upload|thumb)\.wikimedia\.org\/wikipedia\/commons\/(?:thumb\/)?\w\/\w\w\/([^/?#]+)/;

export function readField(
  field: RenderedField,
  cells: Nodes,
  variables: { row: string[]; index: number; page: string },
): RenderedValue | undefined {
  if (field.column === undefined) return field.modify?.(variables).trim();
  const cell = cells.eq(field.column);
  if (cell.length === 0) return undefined;
  const value = field.type === 'image' ? readImage(cell) : readText(field, cell);
  // `modify` is told that there is no image, but does not run on text that was not found.
  if (value === undefined && field.type !== 'image') return undefined;
  return field.modify ? field.modify({ ...variables, value }).trim() : value;
}

function readText(field: RenderedField, cell: Nodes): string | undefined {
  const { domQuery, domAttribute, replaceOld, replaceNew = '', regexp } = field;
  const node = domQuery ? cell.find(domQuery).first() : cell;
  let text = (domAttribute ? node.get(0)?.attribs[domAttribute.toLowerCase()] : node.html())?.trim();
  if (text !== undefined && replaceOld) {
    text = text.search(replaceOld) < 0 ? undefined : text.replace(replaceOld, replaceNew).trim();
  }
  return regexp ? text?.match(regexp)?.[1]?.trim() : text;
}

function readImage(cell: Nodes): RenderedImage | undefined {
  const image = cell
    .find('img')
    .toArray()
    .map(({ attribs }) => attribs)
    .find(({ width, height }) => Number(width) > LARGEST_ICON || Number(height) > LARGEST_ICON);
  const file = image?.['src']?.match(COMMONS_FILE)?.[1];
  if (!image || !file) return undefined;
  return {
    id: decodeOrKeep(file, decodeURIComponent).replaceAll('_', ' '),
    width: image['data-file-width'] ?? null,
    height: image['data-file-height'] ?? null,
  };
}
