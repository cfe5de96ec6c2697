import { Answer } from '../../src/server/graphql/answer.js';
import { StoredAnswers } from '../../src/server/graphql/stored-answers.js';

it('holds at most 24 MiB, however many unique queries come', () => {
  const catalog = {};
  const store = new StoredAnswers({ catalog: () => catalog }, { sources: [] });
  const answer = new Answer(200, 'x'.repeat(1024 * 1024), 'application/json', true);
  const keys = Array.from({ length: 200 }, (_, index) => `query ${index}`);
  for (const key of [...keys, ...keys]) store.keeper(key)(answer);
  expect(keys.filter((key) => store.get(key))).toEqual(keys.slice(-23));
});
