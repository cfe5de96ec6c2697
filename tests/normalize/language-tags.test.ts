import fc from 'fast-check';
import { canonicalCase, inLanguage } from '../../src/normalize/language-tags.js';

const chosen = (offered, wanted) =>
  inLanguage(Object.fromEntries(offered.split(' ').map((tag) => [tag, tag])), wanted);

it.each([
  ['zh-TW', 'zh zh-hans zh-hant', 'zh-hant'],
  ['zh-TW', 'zh zh-hk zh-cn', 'zh-hk'],
  ['zh-Hant-TW', 'zh-hant zh-tw', 'zh-tw'],
  ['zh-TW', 'zh zh-hans en', 'zh'],
  ['zh', 'zh-hant zh-hans', 'zh-hans'],
  ['zh-CN', 'zh-hant zh', 'zh'],
  ['nb-NO', 'no nn sv', 'no'],
  ['nb-NO', 'no nb', 'nb'],
  ['no', 'nn nb', 'nb'],
  ['sr-Latn-RS', 'sr sr-ec sr-el', 'sr-el'],
  ['pt-PT', 'pt pt-br', 'pt'],
  ['pt', 'pt-br es', 'pt-br'],
  ['SV_se', 'sv en', 'sv'],
  ['iw', 'he', 'he'],
  ['de-x', 'de', 'de'],
  ['fr', 'mul ru', 'mul'],
  ['ja', 'mul ru', undefined],
  ['da', 'sv no', undefined],
  ['constructor', 'en', undefined],
  ['*', 'en', undefined],
])('a reader of %s, offered %s, gets %s', (wanted, offered, best) => {
  expect(chosen(offered, wanted)).toBe(best);
});

it('chooses alike in whatever order the texts come, and only among them', () => {
  const tags = ['zh', 'zh-hans', 'zh-hant', 'zh-hk', 'zh-tw', 'nb', 'nn', 'no', 'en-gb', 'en-us', 'simple'];
  const wanted = fc.oneof(fc.constantFrom('zh-MO', 'zh-SG', 'nb-NO', 'en-AU'), fc.string());
  fc.assert(
    fc.property(fc.shuffledSubarray(tags, { minLength: 1 }), wanted, (offered, tag) => {
      const best = chosen(offered.join(' '), tag);
      expect(best).toBe(chosen(offered.toReversed().join(' '), tag));
      expect([...offered, undefined]).toContain(best);
    }),
  );
});

it('writes a tag in its usual letter case', () => {
  expect(['sv', 'zh-hant-tw', 'es-419'].map(canonicalCase)).toEqual(['sv', 'zh-Hant-TW', 'es-419']);
});
