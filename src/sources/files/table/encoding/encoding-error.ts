import iconv from 'iconv-lite';

const USUAL_CODE_PAGES = [
  'gbk',
  'cp949',
  'cp932',
  'big5',
  'windows-1250',
  'windows-1251',
  'macintosh',
  'cp850',
];

export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split(/\r\n?|\n/).length;
}

/** Shows the text at byte `at` in each code page that can read it, so that the user can pick the right one. */
export function encodingError(bytes: Buffer, at: number, problem: string): Error {
  const before = bytes.toString('latin1', Math.max(0, at - 60), at);
  // No East Asian character has a second byte below "0", so a cut there falls between characters.
  const start = at - (/[0-\xff]*$/.exec(before)?.[0].length ?? 0);
  const readings = USUAL_CODE_PAGES.flatMap((name) => {
    const [sample = ''] = iconv
      .decode(bytes.subarray(start, at + 60), name)
      .slice(0, at - start + 12)
      .split(/[\p{Cc}",;]/u);
    return sample.includes('\uFFFD') ? [] : `${name} ("${sample}")`;
  });
  const line = lineAt(bytes.toString('latin1', 0, at), at);
  return new Error(
    `line ${line} ${problem}; save the file as UTF-8, or name its code page in \`encoding\`, such as ${readings.join(', ')}`,
  );
}
