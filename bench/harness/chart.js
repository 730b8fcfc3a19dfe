const LABEL_WIDTH = 190;
const PANEL_WIDTH = 220;
const BAR_WIDTH = 160;
const ROW_HEIGHT = 26;
const TOP = 66;

/** One panel of bars for each workload, each to its own scale. `rows` have a rate per workload. */
export function drawChart(title, workloads, rows) {
  const width = LABEL_WIDTH + workloads.length * PANEL_WIDTH;
  const height = TOP + rows.length * ROW_HEIGHT + 12;
  const text = (x, y, content, more = '') => `<text x="${x}" y="${y}"${more}>${content}</text>`;
  const bold = ' font-weight="bold"';
  const topOf = (row) => TOP + row * ROW_HEIGHT;

  const labels = rows.map(({ label }, row) => text(12, topOf(row) + 14, label));
  const panels = workloads.flatMap((workload, column) => {
    const left = LABEL_WIDTH + column * PANEL_WIDTH;
    const most = Math.max(...rows.map(({ rates }) => rates[column]));
    const bars = rows.flatMap(({ rates, color }, row) => {
      const length = Math.max(1, Math.round((rates[column] / most) * BAR_WIDTH));
      return [
        `<rect x="${left}" y="${topOf(row)}" width="${length}" height="18" fill="${color}"/>`,
        text(left + length + 5, topOf(row) + 14, Math.round(rates[column]).toLocaleString('en')),
      ];
    });
    return [text(left, TOP - 10, workload, bold), ...bars];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    // Its own background keeps it readable on a dark page.
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(12, 24, title, bold),
    ...labels,
    ...panels,
    '</svg>\n',
  ].join('\n');
}
