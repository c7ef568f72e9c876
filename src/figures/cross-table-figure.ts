import type { CrossCell, CrossTableData } from "../analysis/compare-data";
import { range } from "../common/numbers";
import { groupedText, shortText } from "../frames/cell-text";
import type { Figure } from "./figure";
import { shortLabel } from "./labels";
import type { PlotlyObject } from "./plotly";
import { escapeText, wrap } from "./text";
import { COLORS, themedFigure } from "./theme";

/** Light to dark in one hue, so that it reads in grey and under colour blindness. */
const SHADES = [
  [0, "#f7fbff"],
  [0.5, "#7db8dc"],
  [1, "#08457e"],
];
const UNPROVED = "*";
const UNSCORED = "n/a";
const NO_LOSS = "†";

function percentOf({ loss }: CrossCell): number | null {
  return loss !== undefined && Number.isFinite(loss) ? 100 * loss : null;
}

function lossText(loss: number): string {
  if (loss === Infinity) return "∞";
  const size = Math.abs(100 * loss);
  if (size < 1e-9) return "0%";
  return `${loss < 0 ? "−" : "+"}${size < 0.1 ? size.toPrecision(1) : size.toFixed(size < 100 ? 1 : 0)}%`;
}

function cellText(cell: CrossCell, valueText: (value: number) => string = shortText): string {
  if (cell.value === undefined) return UNSCORED;
  const value = cell.value === Infinity ? "unserved" : valueText(cell.value);
  return cell.loss === undefined
    ? `${NO_LOSS}<br>${value}`
    : `<b>${lossText(cell.loss)}${cell.proved ? "" : UNPROVED}</b><br>${value}`;
}

function subtitleOf({ ties, cells }: CrossTableData): string {
  const all = cells.flat();
  return [
    ties === "best"
      ? "Least loss among each row's optimal plans, and its value"
      : "Loss and value of the plan found",
    ...(all.some((cell) => cell.loss !== undefined && !cell.proved) ? [`${UNPROVED} not proved`] : []),
    ...(all.some((cell) => cell.value !== undefined && cell.loss === undefined)
      ? [`${NO_LOSS} not comparable with the optimum`]
      : []),
    ...(all.some((cell) => cell.value === undefined) ? [`${UNSCORED}: the plan cannot be scored`] : []),
  ].join(" · ");
}

/** Every plan under every objective, shaded by its loss against that objective's best. */
export function crossTableFigure(table: CrossTableData): Figure {
  const { names, cells } = table;
  const z = cells.map((row) => row.map(percentOf));
  const darkest = Math.max(1, ...z.flat().map((percent) => percent ?? 0));
  const hovertext = cells.map((line, row) =>
    line.map((cell, column) => {
      const pair = `plan of ${names[row]} under ${names[column]}`;
      const [title, ...note] = [pair, ...(cell.note ? wrap(cell.note, 50) : [])].map(escapeText);
      return [title, cellText(cell, groupedText), ...note].join("<br>");
    }),
  );
  const annotations = cells.flatMap((line, row) =>
    line.map((cell, column): PlotlyObject => {
      const color = (z[row][column] ?? 0) > 0.62 * darkest ? COLORS.white : COLORS.ink;
      const font = { color, size: names.length > 7 ? 10 : 13 };
      return { x: column, y: row, text: cellText(cell), showarrow: false, font };
    }),
  );
  const positions = range(names.length);
  const axis = {
    tickvals: positions,
    ticktext: names.map(shortLabel),
    showgrid: false,
    showline: false,
    ticks: "",
    ticklabelstandoff: 6,
    fixedrange: true,
  };
  const heatMap = {
    type: "heatmap",
    x: positions,
    y: positions,
    z,
    zmin: 0,
    zmax: darkest,
    colorscale: SHADES,
    colorbar: { title: { text: "Loss (%)" }, thickness: 12, outlinewidth: 0 },
    xgap: 2,
    ygap: 2,
    hovertext,
    hovertemplate: "%{hovertext}<extra></extra>",
  };
  return themedFigure({ title: "Every plan under every objective", subtitle: subtitleOf(table) }, [heatMap], {
    height: 80 + Math.max(180, Math.min(62 * names.length, 600)),
    margin: { b: 64 },
    // Shows through the cells that have no loss.
    plot_bgcolor: "#e4e4e4",
    annotations,
    xaxis: { ...axis, title: { text: "Scored by the objective of" }, range: [-0.5, names.length - 0.5] },
    yaxis: { ...axis, title: { text: "Plan of" }, range: [names.length - 0.5, -0.5] },
  });
}
