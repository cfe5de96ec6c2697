import { printable } from './log.js';

const BAR_WIDTH = 24;

interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** A bar for each source, redrawn in place on a terminal. Elsewhere only the finished lines are printed. */
export class ProgressBoard {
  private readonly running: Map<string, string>;
  private readonly nameWidth: number;
  private linesDrawn = 0;

  constructor(
    names: string[],
    private readonly screen: Screen,
  ) {
    this.nameWidth = Math.max(...names.map((name) => name.length));
    this.running = new Map(names.map((name) => [name, this.line(name, 0, 'starting')]));
    this.draw();
  }

  update(name: string, done: number, total: number, timeLeft?: string): void {
    if (!this.running.has(name)) return;
    const text = `${done}/${total}${timeLeft ? `, ${timeLeft}` : ''}`;
    this.running.set(name, this.line(name, total > 0 ? done / total : 0, text));
    this.draw();
  }

  finish(name: string, succeeded: boolean, outcome: string): void {
    this.running.delete(name);
    this.draw(this.line(name, succeeded ? 1 : 0, outcome));
  }

  private line(name: string, share: number, text: string): string {
    const bar = '#'.repeat(Math.round(Math.min(share, 1) * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    return printable(`${name.padEnd(this.nameWidth)}  [${bar}]  ${text}`);
  }

  /** A finished line goes above the running ones and is never redrawn, so it may wrap. */
  private draw(finished?: string): void {
    const { isTTY, columns = 80 } = this.screen;
    const running = isTTY
      ? [...this.running.values()].map((line) => line.slice(0, Math.max(columns - 1, 40)))
      : [];
    const erase = this.linesDrawn > 0 ? `\x1b[${this.linesDrawn}A\x1b[J` : '';
    this.screen.write(
      erase + [...(finished ? [finished] : []), ...running].map((line) => `${line}\n`).join(''),
    );
    this.linesDrawn = running.length;
  }
}
