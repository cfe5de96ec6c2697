import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { hasSharedData } from '../tests/support/shared-data.js';
import { closeAll } from '../tests/support/stand-ins.js';
import { compareServers } from './throughput/compare.js';
import { installPeers } from './throughput/servers.js';
import { WORKLOADS } from './throughput/workloads.js';

const SCRIPTS = { scale: 'bench/scale.ts', extract: 'bench/extract.ts' };
const CHOICES = {
  data: ['real', '10000', '100000'],
  workload: WORKLOADS,
  only: ['throughput', ...Object.keys(SCRIPTS)],
};

function readOptions() {
  const { values } = parseArgs({
    options: {
      seconds: { type: 'string', default: '0.7' },
      rounds: { type: 'string', default: '3' },
      data: { type: 'string', default: hasSharedData ? 'real' : '10000' },
      workload: { type: 'string', multiple: true, default: WORKLOADS },
      only: { type: 'string' },
      baseline: { type: 'string' },
    },
  });
  for (const [flag, choices] of Object.entries(CHOICES)) {
    if ([values[flag] ?? []].flat().some((value) => !choices.includes(value)))
      throw new Error(`--${flag} takes one of ${choices.join(', ')}.`);
  }
  const [seconds, rounds] = [Number(values.seconds), Number(values.rounds)];
  if (!Number.isFinite(seconds) || seconds <= 0) throw new Error('--seconds takes a number above 0.');
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number above 0.');
  if (values.data === 'real' && !hasSharedData)
    throw new Error('--data real needs the real data: set PLINTH_TEST_DATA to its folder.');
  return { ...values, seconds, rounds, workloads: [...new Set(values.workload)] };
}

for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => closeAll().finally(() => process.exit(1)));

try {
  const options = readOptions();
  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ` +
      `Node ${process.version}. On loopback; the median of ${options.rounds} interleaved rounds ` +
      `of ${options.seconds} s, after one to warm up.`,
  );
  if ((options.only ?? 'throughput') === 'throughput') {
    installPeers();
    await compareServers(options);
    await closeAll();
  }
  for (const [name, script] of Object.entries(SCRIPTS)) {
    if ((options.only ?? name) !== name) continue;
    console.log();
    const { status } = spawnSync(process.execPath, ['--import', 'tsx', script], { stdio: 'inherit' });
    if (status !== 0) process.exitCode = status ?? 1;
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await closeAll();
}
