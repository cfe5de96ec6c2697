// Writes .osm.pbf files for the tests, the fuzzer and the benchmark. Elements have the shape that Overpass gives them.
import { closeSync, openSync, writeSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';

const TYPES = ['node', 'way', 'relation'];

export function message(write) {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

const deltas = (values) => values.map((value, index) => value - (values[index - 1] ?? 0));

/** `body` is a Blob message. */
export function frame(type, body, length = body.length) {
  const header = message((pbf) => (pbf.writeStringField(1, type), pbf.writeVarintField(3, length)));
  const prefix = Buffer.alloc(4);
  prefix.writeUInt32BE(header.length);
  return Buffer.concat([prefix, header, body]);
}

/** `field` says how the data is compressed: 1 is not at all, and 3 is zlib. */
export function blob(data, { field = 3, rawLength = data.length } = {}) {
  return message((pbf) => {
    if (field !== 1) pbf.writeVarintField(2, rawLength);
    pbf.writeBytesField(field, field === 1 ? data : deflateSync(data));
  });
}

export function headerBlock({ features = ['OsmSchema-V0.6', 'DenseNodes'], box, takenAt } = {}) {
  return message((pbf) => {
    const sides = box && [box.west, box.east, box.north, box.south];
    if (sides)
      pbf.writeBytesField(
        1,
        message((inner) =>
          sides.forEach((side, at) => inner.writeSVarintField(at + 1, Math.round(side * 1e9))),
        ),
      );
    for (const feature of features) pbf.writeStringField(4, feature);
    if (takenAt) pbf.writeVarintField(32, Date.parse(takenAt) / 1000);
  });
}

/** The elements are of one type. `offset` is in billionths of a degree. */
export function dataBlock(elements, { dense = true, granularity = 100, offset = 0 } = {}) {
  const strings = new Map([['', 0]]);
  const indexOf = (text) => strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const stored = (degrees) => Math.round((degrees * 1e9 - offset) / granularity);

  function writeDense(pbf) {
    pbf.writePackedSVarint(1, deltas(elements.map(({ id }) => id)));
    pbf.writePackedSVarint(8, deltas(elements.map(({ lat }) => stored(lat))));
    pbf.writePackedSVarint(9, deltas(elements.map(({ lon }) => stored(lon))));
    if (elements.some(({ tags }) => tags))
      pbf.writePackedVarint(
        10,
        elements.flatMap(({ tags = {} }) => [...Object.entries(tags).flat().map(indexOf), 0]),
      );
  }

  function writeElement({ type, id, tags = {}, lat, lon, nodes, members }, pbf) {
    if (type === 'node') pbf.writeSVarintField(1, id);
    else pbf.writeVarintField(1, id);
    pbf.writePackedVarint(2, Object.keys(tags).map(indexOf));
    pbf.writePackedVarint(3, Object.values(tags).map(indexOf));
    if (type === 'node') [lat, lon].forEach((degrees, at) => pbf.writeSVarintField(8 + at, stored(degrees)));
    if (type === 'way') pbf.writePackedSVarint(8, deltas(nodes));
    if (type !== 'relation') return;
    pbf.writePackedVarint(
      8,
      members.map(({ role = '' }) => indexOf(role)),
    );
    pbf.writePackedSVarint(9, deltas(members.map(({ ref }) => ref)));
    pbf.writePackedVarint(
      10,
      members.map((member) => TYPES.indexOf(member.type)),
    );
  }

  const group = message((pbf) => {
    if (dense && elements[0].type === 'node') return pbf.writeBytesField(2, message(writeDense));
    for (const element of elements)
      pbf.writeMessage({ node: 1, way: 3, relation: 4 }[element.type], writeElement, element);
  });
  return message((pbf) => {
    pbf.writeBytesField(
      1,
      message((table) => strings.forEach((_, text) => table.writeStringField(1, text))),
    );
    pbf.writeBytesField(2, group);
    if (granularity !== 100) pbf.writeVarintField(17, granularity);
    if (offset !== 0) for (const field of [19, 20]) pbf.writeVarintField(field, offset);
  });
}

/** The file's pieces, with the elements in the order given. */
export function* pieces(elements, options = {}) {
  const { blockSize = 8000, field } = options;
  const framed = (block) => frame('OSMData', blob(dataBlock(block, options), { field }));
  yield frame('OSMHeader', blob(headerBlock(options), { field }));
  let block = [];
  for (const element of elements) {
    if (block.length === blockSize || (block.length > 0 && block[0].type !== element.type)) {
      yield framed(block);
      block = [];
    }
    block.push(element);
  }
  if (block.length > 0) yield framed(block);
}

export const extractBytes = (elements, options?) => Buffer.concat([...pieces(elements, options)]);

export function writeExtract(path, elements, options?) {
  const file = openSync(path, 'w');
  for (const piece of pieces(elements, options)) writeSync(file, piece);
  closeSync(file);
  return path;
}
