const SEPARATORS = [
  /[;/&+]/,
  // Not a decimal comma.
  /(?<!\d),|,(?!\d)/,
  // "ljus- och ljudspel" is one phrase.
  /(?<!-) (?:och|samt) /,
  // A full stop, unless it ends an abbreviation.
  /(?<=\p{L}{4}|\)| )\.(?= |$)/u,
];
const SEPARATOR_OR_BRACKET = new RegExp(
  `([()[\\]]|${SEPARATORS.map(({ source }) => source).join('|')})`,
  'u',
);
const AND_SO_ON = /(?:^| )(?:med mera|m\.? ?m\.?|m\.? ?fl\.?|etc\.?)$/;

/** "Brons, granit (röd, polerad)" gives "brons" and "granit (röd, polerad)". */
export function splitMaterials(text: string): string[] {
  const materials = new Set<string>();
  let current = '';
  let depth = 0;
  const finish = (): void => {
    const material = current.trim().replace(AND_SO_ON, '').replace(/\.$/, '');
    if (/\p{L}/u.test(material)) materials.add(material);
    current = '';
  };

  for (const [index, piece] of text.toLowerCase().split(SEPARATOR_OR_BRACKET).entries()) {
    const isBracket = /^[()[\]]$/.test(piece);
    if (isBracket) depth = Math.max(0, depth + ('(['.includes(piece) ? 1 : -1));
    if (index % 2 === 1 && !isBracket && depth === 0) finish();
    else current += piece;
  }
  finish();
  return [...materials];
}
