/** Prints a table in Markdown, as docs/performance.md has it. The first row names the columns. */
export function printTable(title, [names, ...rows]) {
  const widths = names.map((_, column) =>
    Math.max(4, ...[names, ...rows].map((row) => row[column].length)),
  );
  const rule = widths.map((width, column) => (column ? ':' : '-').padStart(width, '-'));
  const pad = (cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]));
  const lines = [names, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

export const whole = (number) => Math.round(number).toLocaleString('en');
