export function archiveKind(bytes: Buffer): 'zip' | 'gzip' | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start === '504b0304' || start === '504b0506') return 'zip';
  return start.startsWith('1f8b') ? 'gzip' : undefined;
}
