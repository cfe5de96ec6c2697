import { existsSync, readFileSync } from 'node:fs';
import { LineCounter, parseDocument, type YAMLError } from 'yaml';
import { z } from 'zod';
import { codeOf, messageOf, SetupError } from '../model/errors.js';
import { decodeFile } from '../normalize/decode-file.js';

export const DEFAULT_FILE = 'plinth.config.yaml';
const NEAR_MISSES = ['plinth.config.yml', 'plinth.config.json', 'plinth.config.yaml.txt'];

/** The keys and values in the named file, or else in the default file if there is one. */
export function readSettingsFile(named: string | undefined): Record<string, unknown> {
  if (named === undefined && !existsSync(DEFAULT_FILE)) {
    const nearMiss = NEAR_MISSES.find((name) => existsSync(name));
    if (!nearMiss) return {};
    throw new SetupError(`${nearMiss}: rename it to ${DEFAULT_FILE}, or pass it with --config`);
  }
  const file = named ?? DEFAULT_FILE;
  try {
    return parseSettings(decodeFile(readFileSync(file)));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw new SetupError(`${file}: there is no such settings file`);
    if (codeOf(error) === 'EISDIR') throw new SetupError(`${file}: it is a folder, not a settings file`);
    throw new SetupError(`${file}: ${messageOf(error)}`);
  }
}

function parseSettings(text: string): Record<string, unknown> {
  // Text copied from a web page has these. They look like spaces, but YAML takes them for letters.
  const pasted = text.split('\n').findIndex((line) => /^(?: *|[^#:]*: *)\u00A0/.test(line)) + 1;
  if (pasted > 0) throw new Error(`line ${pasted} has a no-break space; replace it with a plain space`);

  // The parser's own excerpts are left out, since a line may hold the cache's password.
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const { line, col } = lineCounter.linePos(fault.pos[0]);
    throw new Error(`line ${line}, column ${col} is not valid YAML: ${explain(fault)}`);
  }
  const values = z.record(z.string(), z.unknown()).safeParse(document.toJS() ?? {}).data;
  if (!values) throw new Error('expected keys and values, such as "cache: memory"');
  return values;
}

function explain({ code, message }: YAMLError): string {
  return code === 'MULTIPLE_DOCS' ? 'A second document starts here; remove the "---"' : message;
}
