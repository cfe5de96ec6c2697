import { hash } from 'node:crypto';

/** A short hash that tells whether a text has changed. */
export function digest(text: string): string {
  return hash('sha256', text, 'hex').slice(0, 16);
}
