import { pino } from 'pino';
import { z } from 'zod';
import type { Log } from '../model/log.js';

const lineSchema = z.object({ level: z.string(), msg: z.string() });

/** On standard error: JSON lines in production, unless that is a terminal, and otherwise plain sentences. */
export function createLog(level: 'info' | 'warn'): Log {
  const options = {
    level,
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
  };
  const isJson = process.env.NODE_ENV === 'production' && !process.stderr.isTTY;
  return pino(options, isJson ? process.stderr : { write: writePlainly });
}

function writePlainly(line: string): void {
  const { level, msg } = lineSchema.parse(JSON.parse(line));
  console.error(printable(level === 'info' ? msg : `${level}: ${msg}`));
}

/** Messages may quote an upstream, whose control characters a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}
