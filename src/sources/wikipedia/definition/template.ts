import Twig from 'twig';

/** Gives the output untrimmed and unescaped. Maps among the variables are read like hashes. */
export type Template = (variables: Record<string, unknown>) => string;

/** Throws an Error that names the fault, for the caller to add the file and key. */
export function compileTemplate(text: string): Template {
  const template = Twig.twig({ data: text, rethrow: true });
  return (variables) => template.render(variables);
}
