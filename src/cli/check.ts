import { messageOf } from '../model/errors.js';
import type { SourceAdapter } from '../sources/source.js';
import type { Command } from './command.js';
import { printable } from './log.js';
import { withUpstreams } from './with-upstreams.js';

export const command: Command = (flags) =>
  withUpstreams(flags, async ({ adapters }) => {
    const sources = adapters.map(({ adapter }) => adapter);
    const width = Math.max(...sources.map(({ info }) => info.id.length));
    const outcomes = await Promise.all(sources.map(ask));
    for (const { id, works, detail } of outcomes) {
      console.log(printable(`${id.padEnd(width)}  ${works ? 'ok    ' : 'FAILED'}  ${detail}`));
    }
    return outcomes.every(({ works }) => works) ? 0 : 1;
  });

async function ask(source: SourceAdapter): Promise<{ id: string; works: boolean; detail: string }> {
  const { id } = source.info;
  const startedAt = Date.now();
  try {
    const [summary = '', ...details] = (await source.check()).split('\n');
    return {
      id,
      works: true,
      detail: [`${summary} (${Date.now() - startedAt} ms)`, ...details].join('\n  '),
    };
  } catch (error) {
    return { id, works: false, detail: messageOf(error).replaceAll('\n', '\n  ') };
  }
}
