import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeFile } from '../../src/normalize/decode-file.js';

const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'] as const;

describe('decodeFile', () => {
  it.each(ENCODINGS)('reads any text in %s, with a mark or with an ASCII start', (encoding) => {
    const body = fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\0', '').replaceAll('\r', ''));
    fc.assert(
      fc.property(body, fc.boolean(), (text, addBOM) => {
        expect(decodeFile(iconv.encode(`#${text}`, encoding, { addBOM }))).toBe(`#${text}`);
      }),
    );
  });

  it.each(ENCODINGS)('drops the marks of %s, whatever follows', (encoding) => {
    expect(decodeFile(iconv.encode('\uFEFF\uFEFF彫刻 🗿', encoding))).toBe('彫刻 🗿');
    expect(decodeFile(iconv.encode('\uFEFF', encoding))).toBe('');
  });

  it('reads an empty file', () => {
    expect(decodeFile(Buffer.alloc(0))).toBe('');
  });

  it('ends every line alike', () => {
    expect(decodeFile(Buffer.from('a\r\nb\rc\n\r\n'))).toBe('a\nb\nc\n\n');
  });

  it.each(['\n', '\r\n', '\r'])('names the first line in a code page, with lines ending in %j', (end) => {
    const bytes = Buffer.concat([Buffer.from(`\uFFFD${end}å${end}`), Buffer.from(`Borås${end}ö`, 'latin1')]);
    expect(() => decodeFile(bytes)).toThrow('line 3 is not UTF-8; save the file as UTF-8');
  });

  it.each([
    ['UTF-16LE', 'fffe610062'],
    ['UTF-16BE', 'feff0061d83d'],
    ['UTF-32LE', 'fffe0000610000'],
    ['UTF-32BE', '0000feff00110000'],
  ])('refuses damaged %s', (name, hex) => {
    expect(() => decodeFile(Buffer.from(hex, 'hex'))).toThrow(`it starts as ${name}, but is cut short`);
  });

  it('refuses UTF-16 that was appended to UTF-8', () => {
    const bytes = Buffer.concat([Buffer.from('port: 1\n'), Buffer.from('host: a\n', 'utf16le')]);
    expect(() => decodeFile(bytes)).toThrow('line 2 holds a NUL character');
  });

  it('gives clean text or advice for any bytes', () => {
    const outcome = (bytes) => {
      try {
        return /[\0\r\p{Surrogate}]/u.test(decodeFile(Buffer.from(bytes))) ? 'unclean' : 'clean';
      } catch (error) {
        return error.message;
      }
    };
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => {
        expect(outcome(bytes)).toMatch(/^clean$|save the file as UTF-8$/);
      }),
    );
  });
});
