import { formatEnvironment, formatFigure } from "./figures.ts";
import { type Cell, columnsOf, type Run, type TableResult } from "./results.ts";

const WIDTH = 860;
const MARGIN = 20;
/** A generous mean width of a character, since SVG cannot measure text. */
const CHARACTER = 7;

// Mid-tones, which stand out on both backgrounds. Each column has its own shape as well.
// deno-fmt-ignore
const COLORS = [
  "#2f81f7", "#1fa365", "#8b8f98", "#e8590c", "#b15fe0", "#c99700", "#12a5b8", "#e64992", "#a5754a",
];
const SHAPES = [
  "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
  "M-4-4h8v8h-8z",
  "M0-5l5 9h-10z",
  "M0-6l5.5 6l-5.5 6l-5.5-6z",
  "M0 5l5-9h-10z",
  "M-2-5h4v3h3v4h-3v3h-4v-3h-3v-4h3z",
  "M-5 0l9-5v10z",
];
/** These look the same in each chart. */
const FIXED_COLUMNS = ["simd", "swar", "reference", "GAP"];

// The chart paints its own background, so it is legible even where the page's theme is not the
// one that the browser reports.
const STYLE = `
text { font: 12px system-ui, sans-serif; fill: #1f2328 }
.title { font-size: 15px; font-weight: 600 } .minor { font-size: 11px; fill: #59636e }
.card { fill: #ffffff } .band { fill: #f3f5f8 } .rule { stroke: #d1d9e0 }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 } .minor { fill: #9ba5b0 }
  .card { fill: #0d1117 } .band { fill: #171d26 } .rule { stroke: #333b45 }
}`;

function escape(content: string): string {
  return content.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${escape(content)}</text>`;
}

/** The mark of a column. That of a timeout is hollow, with an arrow. */
function mark(x: number, y: number, style: number, isTimeout = false): string {
  const color = COLORS[style % COLORS.length];
  const shape = SHAPES[style % SHAPES.length];
  const look = isTimeout
    ? `d="${shape}M7 0h9m-3-3l3 3l-3 3" fill="none" stroke="${color}" stroke-width="1.4"`
    : `d="${shape}" fill="${color}"`;
  return `<path transform="translate(${x} ${y})" ${look}/>`;
}

/** Where a cell stands on the axis, if anywhere. */
function position(cell: Cell): number | undefined {
  const value = cell.kind === "measured" ? cell.median : cell.kind === "timeout" && cell.atLeast;
  return value || undefined;
}

/** Draws a table from height `top` down, and returns the height at which it ends. */
function drawPanel(out: string[], table: TableResult, top: number): number {
  const columns = columnsOf(table).filter((column) =>
    table.rows.some(({ cells }) => cells[column] && position(cells[column]))
  );
  const styles = [...new Set([...FIXED_COLUMNS, ...columns])];
  const cells = table.rows.flatMap((row) => Object.values(row.cells));
  const values = cells.flatMap((cell) => position(cell) ?? []);
  if (values.length === 0) return top;

  out.push(text(MARGIN, top + 15, table.title, 'class="title"'));
  let y = top + 38;
  let legendX = MARGIN;
  const addLegend = (label: string, style: number, isTimeout: boolean) => {
    const indent = isTimeout ? 27 : 16;
    const width = indent + label.length * CHARACTER + 16;
    if (legendX + width > WIDTH) [legendX, y] = [MARGIN, y + 18];
    out.push(mark(legendX + 5, y - 4, style, isTimeout), text(legendX + indent, y, label));
    legendX += width;
  };
  for (const column of columns) addLegend(column, styles.indexOf(column), false);
  if (cells.some((cell) => cell.kind === "timeout" && cell.atLeast)) {
    addLegend("stopped at the limit", styles.indexOf("reference"), true);
  }

  const left = MARGIN + 16 + CHARACTER * Math.max(...table.rows.map(({ name }) => name.length));
  const right = WIDTH - MARGIN - 20;
  const first = Math.floor(Math.log10(Math.min(...values)));
  const last = Math.max(first + 1, Math.ceil(Math.log10(Math.max(...values))));
  const xOf = (value: number) => {
    const fraction = Math.min(1, Math.max(0, (Math.log10(value) - first) / (last - first)));
    return Math.round(10 * (left + fraction * (right - left))) / 10;
  };
  const plotTop = y + 30;
  const rowHeight = 14 + 3 * columns.length;
  const bottom = plotTop + rowHeight * table.rows.length;

  for (y = plotTop; y < bottom; y += 2 * rowHeight) {
    const size = `width="${WIDTH - 2 * MARGIN}" height="${rowHeight}"`;
    out.push(`<rect class="band" x="${MARGIN}" y="${y}" ${size}/>`);
  }
  for (let power = first; power <= last; power++) {
    const x = xOf(10 ** power);
    const label = formatFigure(10 ** power, table.unit).replace(/[\d.]+/, (digits) => `${+digits}`);
    out.push(`<path class="rule" d="M${x} ${plotTop}V${bottom}"/>`);
    for (const at of [plotTop - 6, bottom + 14]) {
      out.push(text(x, at, label, 'class="minor" text-anchor="middle"'));
    }
  }
  table.rows.forEach((row, index) => {
    const middle = plotTop + (index + 0.5) * rowHeight;
    out.push(text(MARGIN + 4, middle + 4, row.name));
    columns.forEach((column, lane) => {
      const cell = row.cells[column];
      const value = cell && position(cell);
      if (!value) return;
      // Each column has its own lane, so that equal figures do not hide each other.
      const at = middle + 3 * (lane - (columns.length - 1) / 2);
      const style = styles.indexOf(column);
      if (cell.kind === "measured") {
        const color = COLORS[style % COLORS.length];
        out.push(`<path d="M${xOf(cell.low)} ${at}H${xOf(cell.high)}" stroke="${color}"/>`);
      }
      out.push(mark(xOf(value), at, style, cell.kind === "timeout"));
    });
  });
  return bottom + 36;
}

/** A dot plot of each table, on a logarithmic axis. */
export function toSvg({ tables, environment }: Run): string {
  const out: string[] = [];
  const end = tables.reduce((top, table) => drawPanel(out, table, top), MARGIN);
  const height = end + 38;
  const caption = "Medians on a logarithmic scale; further left is better.";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${WIDTH}" height="${height}" ` +
    `viewBox="0 0 ${WIDTH} ${height}">`,
    `<title>${escape(tables.map(({ title }) => title).join("; "))}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="card" width="${WIDTH}" height="${height}" rx="8"/>`,
    ...out,
    text(MARGIN, end + 4, caption, 'class="minor"'),
    text(MARGIN, end + 20, formatEnvironment(environment), 'class="minor"'),
    "</svg>\n",
  ].join("\n");
}
