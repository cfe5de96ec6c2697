/** An absolute http or https address, or undefined where the text cannot be made into one. */
export function normalizeUrl(text: string | undefined, base?: string): string | undefined {
  const address = text?.replace(/[\t\r\n]/g, '').trim();
  if (!address) return undefined;
  const completed = withScheme(address, base);
  if (!URL.canParse(completed, base)) return undefined;
  const { protocol, username, password, href } = new URL(completed, base);
  return /^https?:$/.test(protocol) && !username && !password ? href : undefined;
}

function withScheme(address: string, base: string | undefined): string {
  // A host given without a scheme may not speak https; one that does will redirect.
  if (/^www\.[^\s./]+\./i.test(address)) return `http://${address}`;
  return address.startsWith('//') && base === undefined ? `https:${address}` : address;
}
