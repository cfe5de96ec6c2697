import { GraphQLEnumType, GraphQLNonNull } from 'graphql';
import { escapeHtml } from '../../util/escape-html.js';
import type { RichText } from '../../model/values.js';
import { ScalarArg } from '../inputs/scalar-arg.js';

export type TextFormat = 'PLAIN' | 'HTML';

const textFormatType = new GraphQLEnumType({
  name: 'TextFormat',
  description: 'How prose is returned.',
  values: {
    PLAIN: { description: 'Text with line breaks and no markup. Escape it before putting it in a page.' },
    HTML: { description: 'Sanitized HTML, safe to put in a page whatever the upstream sent.' },
  },
});

export function FormatArg(): ParameterDecorator {
  const type = new GraphQLNonNull(textFormatType);
  return ScalarArg('format', { type, defaultValue: 'PLAIN', description: 'Plain text or sanitized HTML.' });
}

export function formatProse(text: RichText | undefined, format: TextFormat): string | undefined {
  if (!text || format === 'PLAIN') return text?.plain;
  return text.html ?? escapeHtml(text.plain).replaceAll('\n', '<br />');
}
