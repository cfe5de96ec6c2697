import { readFileSync } from 'node:fs';
import { LineCounter, parseDocument } from 'yaml';
import { codeOf, messageOf, SetupError } from '../model/errors.js';
import { decodeFile } from './decode-file.js';

/** `what` names the kind of file in messages. An empty file gives an empty object. */
export function readYamlFile(path: string, what: string, prepare = (text: string): string => text): unknown {
  try {
    return parseYaml(prepare(decodeFile(readFileSync(path))));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') throw new SetupError(`${path}: there is no such ${what}`);
    if (codeOf(error) === 'EISDIR') throw new SetupError(`${path}: it is a folder, not a ${what}`);
    throw new SetupError(`${path}: ${messageOf(error)}`);
  }
}

function parseYaml(text: string): unknown {
  // Text copied from a web page has these. They look like spaces, but YAML takes them for letters.
  const pasted = text.split('\n').findIndex((line) => /^ *(?:-|(?:- +)?[\w.-]+: *)? ?\u00A0/.test(line)) + 1;
  if (pasted > 0) throw new Error(`line ${pasted} has a no-break space; replace it with a plain space`);

  // The parser's own excerpts are left out, since a line may hold the cache's password.
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const [fault] = [...document.errors, ...document.warnings];
  if (!fault) return document.toJS() ?? {};
  const { line, col } = lineCounter.linePos(fault.pos[0]);
  const reason =
    fault.code === 'MULTIPLE_DOCS' ? 'A second document starts here; remove the "---"' : fault.message;
  throw new Error(`line ${line}, column ${col} is not valid YAML: ${reason}`);
}
