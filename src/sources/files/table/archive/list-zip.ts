export interface ZipEntry {
  name: string;
  method: number;
  isEncrypted: boolean;
  checksum: number;
  packed: Buffer;
}

const END_RECORD = Buffer.from('504b0506', 'hex');
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
/** A field with this value is given in full in a Zip64 record. */
const IN_ZIP64 = 0xffffffff;

/**
 * The entries of a zip's central directory, still packed. fflate's own streaming reader searches the data for
 * the next header, so it loses its place in a zip that holds an xlsx, and it gives no checksums.
 */
export function listZip(zip: Buffer): ZipEntry[] {
  try {
    const end = zip.lastIndexOf(END_RECORD);
    const isZip64 = end >= 20 && zip.readUInt32LE(end - 20) === ZIP64_LOCATOR;
    let at = isZip64 ? readLong(zip, readLong(zip, end - 12) + 48) : zip.readUInt32LE(end + 16);
    if (end < 0 || (at !== end && zip.readUInt32LE(at) !== DIRECTORY_ENTRY))
      throw new RangeError('No directory.');

    const entries: ZipEntry[] = [];
    while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
      const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
      const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
      const { size, header } = locate(zip.subarray(at), zip.subarray(nameEnd, extraEnd));
      const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
      entries.push({
        name: zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/'),
        isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
        method: zip.readUInt16LE(at + 10),
        checksum: zip.readUInt32LE(at + 16),
        packed: zip.subarray(start, start + size),
      });
      at = extraEnd + zip.readUInt16LE(at + 32);
    }
    return entries;
  } catch (error) {
    throw new Error('the zip (or xlsx or KMZ) is cut short or damaged; download it again', { cause: error });
  }
}

/** An entry's packed size, and the position of its local header. */
function locate(entry: Buffer, extra: Buffer): { size: number; header: number } {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at += 4;
  const field = (offset: number): number => {
    if (entry.readUInt32LE(offset) !== IN_ZIP64) return entry.readUInt32LE(offset);
    at += 8;
    return readLong(extra, at - 8);
  };
  // In the order of the Zip64 record, which starts with the unpacked size.
  const [, size, header] = [field(24), field(20), field(42)];
  return { size, header };
}

function readLong(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}
