import { escapeHtml } from '../../util/escape-html.js';
import type { RichText } from '../../model/values.js';
import type { TextFormat } from './enums.js';

export function formatProse(text: RichText | undefined, format: TextFormat): string | undefined {
  if (!text || format === 'PLAIN') return text?.plain;
  return text.html ?? escapeHtml(text.plain).replaceAll('\n', '<br />');
}
