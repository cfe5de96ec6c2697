import { ProgressBoard } from '../../src/cli/progress-board.js';

function boardOn(isTTY) {
  const writes = [];
  const board = new ProgressBoard(['a', 'bb'], { isTTY, write: (text) => writes.push(text) });
  return { board, writes };
}

describe('the progress board', () => {
  it('redraws the running bars on a terminal', () => {
    const { board, writes } = boardOn(true);
    board.finish('bb', true, 'done');
    board.update('a', 1, 2);
    expect(writes.slice(1)).toEqual([
      `\x1b[2A\x1b[Jbb  [${'#'.repeat(24)}]  done\na   [${'-'.repeat(24)}]  starting\n`,
      `\x1b[1A\x1b[Ja   [${'#'.repeat(12)}${'-'.repeat(12)}]  1/2\n`,
    ]);
  });

  it("elsewhere prints only outcomes, without an upstream's control characters", () => {
    const { board, writes } = boardOn(false);
    board.update('a', 1, 2);
    board.finish('a', false, 'bad\x1b[2J');
    expect(writes.join('')).toBe(`a   [${'-'.repeat(24)}]  bad [2J\n`);
  });
});
