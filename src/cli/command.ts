export const FLAGS = {
  config: { type: 'string' },
  port: { type: 'string' },
  host: { type: 'string' },
  snapshot: { type: 'string' },
  file: { type: 'string', multiple: true },
  area: { type: 'string', multiple: true },
  variables: { type: 'string' },
  demo: { type: 'boolean' },
  details: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

export type Flags = {
  [Name in keyof typeof FLAGS]?: (typeof FLAGS)[Name] extends { multiple: true }
    ? string[]
    : (typeof FLAGS)[Name]['type'] extends 'string'
      ? string
      : boolean;
};

/** Returns the exit status. */
export type Command = (flags: Flags, operand: string) => Promise<number>;
