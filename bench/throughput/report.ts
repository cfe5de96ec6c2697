export function printTable(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

export const verdict = (ratio, isMet) => `${ratio.toFixed(2)} ${isMet ? 'met' : '**missed**'}`;
export const atLeast = (target, ratio) => verdict(ratio, ratio >= target);
export const whole = (value) => Math.round(value).toLocaleString('en');
