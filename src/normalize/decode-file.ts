import iconv from 'iconv-lite';

/** The text of a file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeFile(bytes: Buffer): string {
  const encoding = wideEncodingOf(bytes);
  if (encoding) return iconv.decode(bytes, encoding);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Code pages cannot be told apart, and a wrong guess would change text silently.
    const line =
      bytes
        .toString('utf8')
        .split('\n')
        .findIndex((text) => text.includes('\uFFFD')) + 1;
    throw new Error(`line ${line} is not UTF-8; save the file as UTF-8`);
  }
}

function wideEncodingOf(bytes: Buffer): 'utf-16le' | 'utf-16be' | 'utf-32' | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  // With no mark, the zero half of an ASCII character gives UTF-16 away.
  if (start.startsWith('fffe') || bytes[1] === 0) return 'utf-16le';
  if (start.startsWith('feff') || bytes[0] === 0) return 'utf-16be';
  return undefined;
}
