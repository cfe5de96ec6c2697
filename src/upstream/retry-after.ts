export const LONGEST_PAUSE_MS = 3_600_000;

/** How long a reply asks to be left alone, in milliseconds; 0 if it does not, or cannot be understood. */
export function retryAfterMs(headers: Record<string, string | undefined>, localTime: number): number {
  const value = headers['retry-after']?.trim() ?? '';
  // A date is by the upstream's clock, which may be far from ours.
  const now = Date.parse(headers.date ?? '') || localTime;
  const wait = /^\d+(\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return wait > 0 ? Math.min(wait, LONGEST_PAUSE_MS) : 0;
}
