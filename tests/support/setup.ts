import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.PLINTH_TEST_SEED ?? 1976) });

// The stand-ins are on loopback, where a developer's proxy would not find them.
for (const name of Object.keys(process.env))
  if (/^(https?|all|no)_proxy$/i.test(name)) Reflect.deleteProperty(process.env, name);
