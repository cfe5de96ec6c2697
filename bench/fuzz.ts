// Looks for crashes and runaway time in our parsers. Usage: npm run fuzz -- [seed] [part of a parser's name]
import { join } from 'node:path';
import { createContext, Script } from 'node:vm';
import { closeAll, temporaryFolder } from '../tests/support/stand-ins.js';
import { damagedExtract, feedExtract } from './fuzz/extracts.js';
import { sentence, shapes, stretch } from './fuzz/inputs.js';
import { feed, TARGETS } from './fuzz/targets.js';
import { seeded } from './random.js';

const SENTENCES = 1000;
const EXTRACTS = { name: 'OSM extracts', count: 20_000 };
const RANDOM_SHAPES = 60;
// The first lengths are just within the parsers' own bounds, past which they do less work.
const TRIAL_LENGTHS = [60, 250, 1000, 16_000];
const FINALISTS = 3;
const RUNAWAY_CPU_MS = 3000;
const INTERRUPT_MS = 15_000;

const [seed, only] = [Number(process.argv[2] ?? 1), process.argv[3] ?? ''];
const chosen = Object.entries(TARGETS).filter(([name]) => name.includes(only));
if (!Number.isInteger(seed) || (chosen.length === 0 && !EXTRACTS.name.includes(only))) {
  console.error(
    `Usage: npm run fuzz -- [seed, a whole number] [${[...Object.keys(TARGETS), EXTRACTS.name].join(' | ')}]`,
  );
  process.exit(2);
}

// Unlike a timer, a script's timeout can interrupt a regular expression.
const [script, context] = [new Script('run()'), createContext()];

function measure(target, text) {
  const start = process.cpuUsage();
  let problem;
  try {
    context.run = () => feed(target, text);
    script.runInContext(context, { timeout: INTERRUPT_MS });
  } catch (error) {
    problem = error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'runaway time' : String(error).slice(0, 100);
  }
  const ms = process.cpuUsage(start).user / 1000;
  if (ms > RUNAWAY_CPU_MS) problem ??= 'runaway time';
  return { ms, problem, input: `${JSON.stringify(text.slice(0, 40))} (${text.length} characters)` };
}

const slowestFirst = (runs) => runs.toSorted((a, b) => b.ms - a.ms);

for (const [name, target] of chosen) {
  const random = seeded(seed);
  const sentences = Array.from({ length: SENTENCES }, () =>
    measure(target, sentence(target.grammar, random)),
  );
  const trials = shapes(target.grammar, random, RANDOM_SHAPES).flatMap((shape) =>
    TRIAL_LENGTHS.map((length) => ({ shape, ...measure(target, stretch(shape, length)) })),
  );
  const finalists = [...new Set(slowestFirst(trials).map(({ shape }) => shape))].slice(0, FINALISTS);
  const finals = [...new Set([...finalists, ...(target.grammar.hard ?? [])])].map((shape) =>
    measure(target, stretch(shape, target.longest)),
  );

  const runs = slowestFirst([...sentences, ...trials, ...finals]);
  const failed = runs.filter(({ problem }) => problem);
  console.log(
    `${name}: ${runs.length} inputs, ${failed.length} failed, slowest ${runs[0].ms.toFixed(0)} ms: ${runs[0].input}`,
  );
  for (const { problem, input } of failed.slice(0, 5)) console.log(`  ${problem}: ${input}`);
  if (failed.length > 0) process.exitCode = 1;
}

// An extract is binary and is read from a file, so it has no grammar: a small valid one is damaged at random.
if (EXTRACTS.name.includes(only)) {
  const [random, path] = [seeded(seed), join(temporaryFolder(), 'fuzz.osm.pbf')];
  const problems = [];
  let slowest = 0;
  for (let input = 0; input < EXTRACTS.count; input++) {
    const start = process.cpuUsage();
    await feedExtract(path, damagedExtract(random)).catch((error) =>
      problems.push(`${String(error).slice(0, 100)}: input ${input}`),
    );
    const ms = process.cpuUsage(start).user / 1000;
    if (ms > RUNAWAY_CPU_MS) problems.push(`runaway time: input ${input}`);
    slowest = Math.max(slowest, ms);
  }
  await closeAll();
  console.log(
    `${EXTRACTS.name}: ${EXTRACTS.count} inputs, ${problems.length} failed, slowest ${slowest.toFixed(0)} ms`,
  );
  for (const problem of problems.slice(0, 5)) console.log(`  ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}
