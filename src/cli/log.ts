import { pino } from 'pino';
import type { Log, LogFields } from '../model/log.js';

/** On standard error: JSON lines in production, unless that is a terminal, and otherwise plain sentences. */
export function createLog(level: 'info' | 'warn'): Log {
  const isJson = process.env.NODE_ENV === 'production' && !process.stderr.isTTY;
  const formatters = { level: (label: string) => ({ level: label }) };
  const json =
    isJson && pino({ base: null, timestamp: pino.stdTimeFunctions.isoTime, formatters }, process.stderr);

  const writer =
    (severity: keyof Log) =>
    (message: string, fields: LogFields = {}) => {
      if (json) json[severity](fields, message);
      else {
        const pairs = Object.entries(fields).flatMap(([name, value]) =>
          value === undefined ? [] : `${name}=${value}`,
        );
        process.stderr.write(
          `${printable([severity === 'info' ? message : `${severity}: ${message}`, ...pairs].join(' '))}\n`,
        );
      }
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
