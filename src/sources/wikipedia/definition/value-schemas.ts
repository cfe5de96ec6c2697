import { load } from 'cheerio/slim';
import { z } from 'zod';
import { messageOf } from '../../../model/errors.js';
import { compileTemplate } from './template.js';

export const name = z.string().trim().min(1, 'it is empty');
export const names = z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(name));
/** Unnamed template parameters are called 1, 2 and so on, which YAML reads as numbers. */
export const fieldName = z.preprocess((value) => (typeof value === 'number' ? String(value) : value), name);
export const property = z.string().regex(/^P[1-9]\d*$/, 'expected a Wikidata property, such as P31');
export const ignored = z.unknown().optional();

export const column = z.preprocess(
  (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
  z.int('expected a column number, from 0').min(0, 'expected a column number, from 0'),
);

/** Text that `compile` accepts; what it throws becomes the message. */
function compiled<T>(compile: (text: string) => T, text = z.string()): z.ZodType<T> {
  return text.transform((value, context) => {
    try {
      return compile(value);
    } catch (error) {
      context.addIssue(messageOf(error));
      return z.NEVER;
    }
  });
}

const twigText = z.string('expected Twig as text; put it in quotes, or under "|"');
export const template = compiled(compileTemplate, twigText);
/** Twig drops the line break after a tag, which would run two ids together. */
export const idTemplate = compiled((text) => compileTemplate(text.replaceAll('\n', '\n\n')), twigText);

export const barePattern = compiled((text) => {
  RegExp(text);
  return text;
});

export const slashedPattern = compiled(toRegExp);

export const capturingPattern = compiled((text) => {
  const regexp = toRegExp(text);
  const hasGroup = new RegExp(`${regexp.source}|`, regexp.flags).exec('')?.length !== 1;
  if (!hasGroup) throw new Error('the pattern needs a (group) around the value');
  return regexp;
});

function toRegExp(text: string): RegExp {
  const end = text.lastIndexOf('/');
  if (!text.startsWith('/') || end === 0) throw new Error('expected /pattern/ or /pattern/flags');
  return new RegExp(text.slice(1, end), text.slice(end + 1));
}

export const selector = compiled((text) => {
  load('<p></p>')('p').is(text);
  return text;
}, name);

export const className = z
  .string()
  .regex(/^[\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)*$/u, 'expected a class, or several joined by "."');
