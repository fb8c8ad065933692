// A dot plot of each engine's speed against one-thread DuckDB, on a logarithmic axis.
import { engineNamed, groupSpeedUp, type Results, speedUp } from '../results.js';
import type { EngineResult } from '../run-engine.js';
import { times } from './format.js';

interface Line {
  label: string;
  isMean: boolean;
  /** One for each engine drawn. */
  ratios: (number | undefined)[];
}

const WIDTH = 820;
const LINE_HEIGHT = 20;
const PLOT = { left: 190, right: 730, top: 84 };

// Shapes as well as colours tell the engines apart. setof, which comes first, takes the first.
const MARKERS = [
  '<circle r="5.5" fill="#0b62d6"/>',
  '<rect x="-3.5" y="-3.5" width="7" height="7" fill="#d99a00"/>',
  '<path d="M0-5 5 0 0 5-5 0Z" fill="#fff" stroke="#1f2328" stroke-width="1.3"/>',
  '<path d="M0-5 5 4H-5Z" fill="#c2412d"/>',
  '<path d="M0 5 5-4H-5Z" fill="#8250df"/>',
  '<path d="M-4-4 4 4M4-4-4 4" stroke="#1a7f37" stroke-width="2"/>',
  '<path d="M-5 0H5M0-5V5" stroke="#bf3989" stroke-width="2"/>',
  '<circle r="4" fill="#fff" stroke="#0b62d6" stroke-width="1.5"/>',
  '<circle r="4" fill="#fff" stroke="#6e7781" stroke-width="1.5"/>',
];

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${escaped}</text>`;
}

function marker(engine: number, x: number, y: number): string {
  return `<g transform="translate(${x.toFixed(1)} ${y})">${MARKERS[engine]}</g>`;
}

/** Each suite's mean, then its workloads. */
function linesOf({ groups, workloads }: Results, engines: EngineResult[], duckdb: EngineResult): Line[] {
  return groups.flatMap((group) => [
    { label: `${group.name}, mean`, isMean: true, ratios: engines.map((e) => groupSpeedUp(e, duckdb, group)?.mean) },
    ...group.workloads
      .filter((name) => workloads.includes(name))
      .map((name) => ({ label: name, isMean: false, ratios: engines.map((e) => speedUp(e, duckdb, name)) })),
  ]);
}

function legend(engines: EngineResult[]): string[] {
  let x = 22;
  return engines.flatMap(({ label }, i) => {
    const parts = [marker(i, x, 48), text(x + 10, 52, label)];
    x += 34 + 6.5 * label.length;
    return parts;
  });
}

/** Gives nothing unless the run has setof and one-thread DuckDB. */
export function chart(results: Results): string | undefined {
  const duckdb = engineNamed(results, 'duckdb');
  if (!duckdb || !engineNamed(results, 'setof')) return undefined;
  const engines = results.engines.filter((result) => result !== duckdb && !result.skipped);
  const lines = linesOf(results, engines, duckdb);

  const powers = lines.flatMap(({ ratios }) => ratios.flatMap((ratio) => (ratio ? Math.log10(ratio) : [])));
  const [low, high] = [Math.min(0, ...powers) - 0.1, Math.max(0, ...powers) + 0.1];
  const xOf = (ratio: number): number =>
    PLOT.left + ((Math.log10(ratio) - low) / (high - low)) * (PLOT.right - PLOT.left);
  const bottom = PLOT.top + lines.length * LINE_HEIGHT;

  const bands = lines.flatMap(({ isMean }, i) =>
    isMean
      ? `<rect x="8" y="${PLOT.top + i * LINE_HEIGHT}" width="${WIDTH - 16}" height="${LINE_HEIGHT}" fill="#eef1f5"/>`
      : [],
  );
  const grid: string[] = [];
  for (let power = Math.ceil(low); power <= high; power++) {
    const x = xOf(10 ** power);
    grid.push(
      `<path d="M${x.toFixed(1)} ${PLOT.top}V${bottom}" stroke="${power === 0 ? '#1f2328' : '#d0d7de'}"/>`,
      text(x, PLOT.top - 7, power === 0 ? 'DuckDB' : times(10 ** power), 'text-anchor="middle"'),
    );
  }
  const rows = lines.flatMap(({ label, isMean, ratios }, i) => {
    const y = PLOT.top + (i + 0.5) * LINE_HEIGHT;
    const weight = isMean ? 'font-weight="700"' : '';
    const [setof] = ratios;
    return [
      text(isMean ? 16 : 28, y + 4, label, weight),
      setof ? `<path d="M${xOf(1).toFixed(1)} ${y}H${xOf(setof).toFixed(1)}" stroke="#9cc2f5" stroke-width="3"/>` : '',
      ...ratios.map((ratio, engine) => (ratio ? marker(engine, xOf(ratio), y) : '')).reverse(),
      text(WIDTH - 16, y + 4, times(setof), `text-anchor="end" fill="#0b62d6" ${weight}`),
    ];
  });

  const title = 'Speed against one-thread DuckDB; further right is faster';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 34}" viewBox="0 0 ${WIDTH} ${bottom + 34}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" rx="6" fill="#fff"/>',
    text(16, 26, title, 'font-size="15" font-weight="700"'),
    ...legend(engines),
    ...bands,
    ...grid,
    text(WIDTH - 16, PLOT.top - 7, 'setof', 'text-anchor="end" fill="#0b62d6"'),
    ...rows.filter(Boolean),
    text(16, bottom + 22, `Means are geometric. ${results.machine}`, 'font-size="11" fill="#59636e"'),
    '</svg>\n',
  ].join('\n');
}
