// graphql-js copies `extensions` from a thrown error, so the lower layers can set a code without importing it.

export class InputError extends Error {
  readonly extensions: { code: 'BAD_USER_INPUT'; argument: string };

  constructor(argument: string, problem: string) {
    super(`Argument "${argument}" ${problem}.`);
    this.extensions = { code: 'BAD_USER_INPUT', argument };
  }
}

export class LimitError extends Error {
  readonly extensions: { code: 'LIMIT_EXCEEDED'; limit: string };

  constructor(limit: string, most: number, advice = '') {
    super(`The request is over the limit on ${limit}, which is ${most}. ${advice}`.trim());
    this.extensions = { code: 'LIMIT_EXCEEDED', limit };
  }
}

export class SourceUnavailableError extends Error {
  readonly extensions: { code: 'SOURCE_UNAVAILABLE'; source: string };

  constructor(source: string, reason: string) {
    super(`Source "${source}" is unavailable: ${reason}`);
    this.extensions = { code: 'SOURCE_UNAVAILABLE', source };
  }
}

/** The source knows the id, but has withdrawn the record or split it into several. */
export class RecordGoneError extends Error {
  readonly extensions: { code: 'RECORD_GONE' | 'RECORD_SPLIT'; successors: string[] };

  constructor(id: string, reason: string, successors: string[]) {
    super(`"${id}" has no record: ${reason}`);
    this.extensions = { code: successors.length > 0 ? 'RECORD_SPLIT' : 'RECORD_GONE', successors };
  }
}

/** A fault in what the operator gave: flags, settings or files. It is printed without a stack. */
export class SetupError extends Error {}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}

export function stackOf(error: unknown): string {
  return (error instanceof Error ? error.stack : undefined) ?? messageOf(error);
}

/** The system's code for a failure, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  const code = typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
  return typeof code === 'string' ? code : undefined;
}
