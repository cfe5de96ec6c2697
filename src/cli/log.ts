import { pino } from 'pino';
import type { Log, LogFields } from '../model/log.js';

const FLUSH_MS = 50;

let pending = '';
let timer: NodeJS.Timeout | undefined;

function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  if (pending !== '') process.stderr.write(pending);
  pending = '';
}

function enqueue(line: string): void {
  pending += line;
  timer ??= setTimeout(flush, FLUSH_MS);
}

/** On standard error: JSON lines in production, unless that is a terminal, and otherwise plain sentences. */
export function createLog(level: 'info' | 'warn'): Log {
  const isJson = process.env.NODE_ENV === 'production' && !process.stderr.isTTY;
  const formatters = { level: (label: string) => ({ level: label }) };
  const json =
    isJson && pino({ base: null, timestamp: pino.stdTimeFunctions.isoTime, formatters }, { write: enqueue });

  const writer =
    (severity: keyof Log) =>
    (message: string, fields: LogFields = {}) => {
      if (json) json[severity](fields, message);
      else {
        const pairs = Object.entries(fields).flatMap(([name, value]) =>
          value === undefined ? [] : `${name}=${value}`,
        );
        enqueue(
          `${printable([severity === 'info' ? message : `${severity}: ${message}`, ...pairs].join(' '))}\n`,
        );
      }
      // Requests' lines go out together, since a write for each would cost a tenth of the throughput.
      if (severity !== 'info' || fields.requestId === undefined) flush();
    };
  return {
    info: level === 'info' ? writer('info') : () => undefined,
    warn: writer('warn'),
    error: writer('error'),
  };
}

/** Messages may quote an upstream, whose control characters a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}
