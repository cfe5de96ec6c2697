import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.PLINTH_TEST_SEED ?? 1976) });
