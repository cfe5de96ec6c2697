import fc from 'fast-check';
import { stringifyInSteps } from '../../src/cache/json-in-steps.js';
import { runNow } from '../../src/model/steps.js';

test('JSON written in steps is the text that JSON.stringify gives', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(600), (json, length) => {
      const value = { absent: undefined, json, list: Array.from({ length }, (_, index) => ({ index })) };
      expect(runNow(stringifyInSteps(value))).toBe(JSON.stringify(value));
    }),
  );
});
