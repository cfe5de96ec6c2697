import type { WorkRowFragment } from '../generated/graphql.js';

export interface Text {
  text: string;
  /** For the `lang` attribute, where the language is known. */
  lang?: string;
}

/** A tag's language and script, such as "zh Hant": forms that share them serve the same readers. */
export function readersOf(tag: string): string {
  try {
    const { language, script = '' } = new Intl.Locale(tag).maximize();
    return `${language === 'nb' ? 'no' : language} ${script}`;
  } catch {
    return tag;
  }
}

/** The title in the first of the visitor's languages that it has, or else as its source gives it. */
export function titleOf({ titles }: Pick<WorkRowFragment, 'titles'>): Text {
  const inLanguage = (wanted: string): (typeof titles)[number] | undefined =>
    titles.find(({ language }) => language === wanted) ??
    titles.find(({ language }) => language && readersOf(language) === readersOf(wanted));
  const title = navigator.languages.map(inLanguage).find(Boolean) ?? titles[0];
  return title ? { text: title.text, lang: title.language ?? undefined } : { text: 'Untitled' };
}
