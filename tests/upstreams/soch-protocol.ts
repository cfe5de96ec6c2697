import { leaf, leaves, Refusal, tag } from './soch-wire.js';

export function refuse(message, status = 400) {
  throw new Refusal(status, message);
}

export const required = (params, name) =>
  params[name] ??
  refuse(`${['query', 'index'].includes(name) ? 'parametern' : 'Parametern'} ${name} saknas eller är tom`);
export const result = (content, echo) =>
  tag('result', [leaf('version', '1.0'), content, tag('echo', leaves(echo))]);

export function integer(text, fallback, message) {
  if (text === undefined) return fallback;
  return /^[+-]?\d+$/.test(text) && Math.abs(text) < 2 ** 31 ? Number(text) : refuse(message);
}
