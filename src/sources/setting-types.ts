import { z } from 'zod';

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1e3, m: 60e3, h: 3_600e3, d: 86_400e3 };
const DURATION_HINT = 'expected a duration with a unit, such as 500ms, 5s, 10m, 24h or 7d';

/** Milliseconds. A bare number is refused, since its unit would be a guess. */
export const durationSetting = z.string(DURATION_HINT).transform((text, context) => {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*(ms|s|m|h|d)$/.exec(text.trim().toLowerCase()) ?? [];
  const milliseconds = Math.round(Number(amount) * (MILLISECONDS[unit] ?? NaN));
  if (milliseconds > 0) return milliseconds;
  context.addIssue(DURATION_HINT);
  return z.NEVER;
});

/** A duration that is waited out with one timer; Node's timers overflow after 24 days. */
export const waitSetting = durationSetting.refine((wait) => wait <= 3_600e3, 'expected at most 1h');

export const urlSetting = z.url({ protocol: /^https?$/, error: 'expected an http or https URL' });

/** With `false`, requests fetch no area or text. It is read by the gateway, and is not passed to the source. */
export const liveSetting = z.boolean('expected true or false').optional();
