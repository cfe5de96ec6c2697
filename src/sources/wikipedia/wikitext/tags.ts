/** The tags whose content Wikipedia's preprocessor does not look into. */
const EXTENSION_TAGS =
  'categorytree|ce|charinsert|chem|gallery|graph|hiero|imagemap|indicator|inputbox|langconvert|mapframe|maplink|' +
  'math|nowiki|phonos|poem|pre|ref|references|score|section|source|syntaxhighlight|templatedata|templatestyles|timeline';
const OPENING = new RegExp(
  `<(${EXTENSION_TAGS}|includeonly|/?noinclude|/?onlyinclude)(?=[ \\t-\\r]|/?>)`,
  'iy',
);

export interface Tag {
  /** `hidden` is cut from the page; `unclosed` is an opening tag that stays text. */
  kind: 'extension' | 'hidden' | 'unclosed';
  name: string;
  content: string;
  end: number;
}

/** Reads the tag at a "<". Positions must ascend: a search that failed once is not repeated. */
export function tagReader(text: string): (start: number) => Tag | undefined {
  const lastBracket = text.lastIndexOf('>');
  const neverClosed = new Set<string>();

  return (start) => {
    OPENING.lastIndex = start;
    const name = start < lastBracket ? OPENING.exec(text)?.[1]?.toLowerCase() : undefined;
    if (name === undefined) return undefined;

    const end = text.indexOf('>', start) + 1;
    const kind = name.includes('include') ? 'hidden' : 'extension';
    const standsAlone = text[end - 2] === '/' || (kind === 'hidden' && name !== 'includeonly');
    if (standsAlone) return { kind, name, content: '', end };

    const closing = new RegExp(`</${name}[ \\t-\\r]*>`, 'gi');
    closing.lastIndex = end;
    const match = neverClosed.has(name) ? null : closing.exec(text);
    if (match) return { kind, name, content: text.slice(end, match.index), end: closing.lastIndex };
    if (text.startsWith('<includeonly', start)) return { kind, name, content: '', end: text.length };
    neverClosed.add(name);
    return { kind: 'unclosed', name, content: '', end };
  };
}
