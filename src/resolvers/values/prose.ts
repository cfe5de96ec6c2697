import { GraphQLEnumType, GraphQLNonNull, GraphQLString } from 'graphql';
import { Field, ObjectType } from 'type-graphql';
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

export function LanguageArg(): ParameterDecorator {
  return ScalarArg('language', {
    type: GraphQLString,
    description:
      "A language tag such as `sv` or `zh-TW`. The closest that a source gives is used, or else the source's own language.",
  });
}

@ObjectType({ simpleResolvers: true, description: 'A text in one language.' })
export class LocalText {
  @Field(() => String, {
    nullable: true,
    description: 'A tag such as `sv` or `zh-Hant`. Null where the source does not say.',
  })
  language?: string;

  @Field(() => String, { description: 'Plain text.' })
  text!: string;
}

export function formatProse(text: RichText | undefined, format: TextFormat): string | undefined {
  if (!text || format === 'PLAIN') return text?.plain;
  return text.html ?? escapeHtml(text.plain).replaceAll('\n', '<br />');
}
