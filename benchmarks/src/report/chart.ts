import type { DispatchResults } from '../results.js';
import { contenderOf, duration } from './tables.js';

const [WIDTH, LEFT, BAR_WIDTH, ROW] = [720, 100, 520, 20];
const COLOURS: Record<string, string> = { Mediant: '#2563eb', 'by hand': '#cbd5e1' };

/** One group of bars for each case, each on its own linear scale from zero. */
export function chartOf(
  results: DispatchResults,
  titles: readonly string[],
  caption: string,
): string {
  let y = 28;
  const shapes = [`<text x="16" y="${y}" fill="#475569">${caption}</text>`];
  for (const title of titles) {
    const bars = Object.entries(results[title]?.nanoseconds ?? {}).sort(
      ([, a], [, b]) => a.median - b.median,
    );
    const longest = Math.max(...bars.map(([, { median }]) => median));
    y += 1.7 * ROW;
    shapes.push(`<text x="16" y="${y}" font-weight="bold">${title.replaceAll('`', '')}</text>`);
    for (const [entry, { median }] of bars) {
      const [name, length] = [
        contenderOf(entry),
        Math.max(1, Math.round((BAR_WIDTH * median) / longest)),
      ];
      y += ROW;
      shapes.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${length}" height="15" fill="${COLOURS[name] ?? '#64748b'}"/>`,
        `<text x="${LEFT + length + 6}" y="${y}">${duration(median)}</text>`,
      );
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + ROW}" font-family="sans-serif" font-size="13" fill="#0f172a">`,
    `<title>${caption}</title>`,
    '<rect width="100%" height="100%" fill="#ffffff"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
