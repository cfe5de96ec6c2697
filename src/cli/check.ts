import { messageOf } from '../model/errors.js';
import { ROUTING } from '../walks/routing/router.js';
import type { Command } from './command.js';
import { printable } from './log.js';
import { withUpstreams } from './with-upstreams.js';

/** A source, or the router. */
interface Checked {
  info: { id: string };
  check(): Promise<string>;
}

export const command: Command = (flags) =>
  withUpstreams(flags, async ({ adapters, router }) => {
    const upstreams: Checked[] = adapters.map(({ adapter }) => adapter);
    if (router) upstreams.push({ info: { id: ROUTING }, check: () => router.check() });
    const width = Math.max(...upstreams.map(({ info }) => info.id.length));
    const outcomes = await Promise.all(upstreams.map(ask));
    for (const { id, works, detail } of outcomes) {
      console.log(printable(`${id.padEnd(width)}  ${works ? 'ok    ' : 'FAILED'}  ${detail}`));
    }
    return outcomes.every(({ works }) => works) ? 0 : 1;
  });

async function ask(upstream: Checked): Promise<{ id: string; works: boolean; detail: string }> {
  const { id } = upstream.info;
  const startedAt = Date.now();
  try {
    const [summary = '', ...details] = (await upstream.check()).split('\n');
    return {
      id,
      works: true,
      detail: [`${summary} (${Date.now() - startedAt} ms)`, ...details].join('\n  '),
    };
  } catch (error) {
    return { id, works: false, detail: messageOf(error).replaceAll('\n', '\n  ') };
  }
}
