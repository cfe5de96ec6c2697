// Looks for crashes and runaway time in our parsers. Usage: npm run fuzz -- [seed] [part of a parser's name]
import { createContext, Script } from 'node:vm';
import { sentence, shapes, stretch } from './fuzz/inputs.js';
import { feed, TARGETS } from './fuzz/targets.js';
import { seeded } from './random.js';

const SENTENCES = 1000;
const RANDOM_SHAPES = 60;
// The first lengths are just within the parsers' own bounds, past which they do less work.
const TRIAL_LENGTHS = [60, 250, 1000, 16_000];
const FINALISTS = 3;
const RUNAWAY_CPU_MS = 3000;
const INTERRUPT_MS = 15_000;

const [seed, only] = [Number(process.argv[2] ?? 1), process.argv[3] ?? ''];
const chosen = Object.entries(TARGETS).filter(([name]) => name.includes(only));
if (!Number.isInteger(seed) || chosen.length === 0) {
  console.error(`Usage: npm run fuzz -- [seed, a whole number] [${Object.keys(TARGETS).join(' | ')}]`);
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
