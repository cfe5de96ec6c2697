import type { Kind } from './records.js';

const KINDS: readonly Kind[] = ['art', 'artist', 'person', 'landmark', 'tour', 'exhibit', 'category'];

interface ParsedId {
  source: string;
  kind: Kind;
  /** The source's own id, which may hold colons. */
  local: string;
}

export function makeId(source: string, kind: Kind, local: string | number): string {
  return `${source}:${kind}:${local}`;
}

export function parseId(id: string): ParsedId | undefined {
  const [, source, kindName, local] = /^([^:]+):([^:]+):(.+)$/s.exec(id) ?? [];
  const kind = KINDS.find((known) => known === kindName);
  return source && kind && local ? { source, kind, local } : undefined;
}

export function sourceOf(id: string): string {
  return id.slice(0, id.indexOf(':'));
}
