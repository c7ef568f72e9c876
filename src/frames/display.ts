import type { MimeBundle } from "../common/host";
import { countText, tableText } from "./cell-text";
import { numericColumns, type Table } from "./table";

const MOST_ROWS = 60;
const ROWS_AT_EACH_END = 8;
const MOST_COLUMNS = 30;
const ELLIPSIS = "…";

/** What a value says about itself in a notebook or a terminal. */
export interface Summary {
  readonly title: string;
  readonly facts: readonly (readonly [label: string, value: string] | false | undefined)[];
  readonly table?: Table<unknown>;
}

/** Also keeps MathJax, which looks for $ and \ pairs in notebook output, from setting a name as a formula. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/[$\\]/g, "<span>$&</span>");
}

/** Control characters would move a terminal's cursor. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

/** The header and the rows as text, with the middle of a long table and the end of a wide one left out. */
function excerpt({ columns, rows }: Table<unknown>): string[][] {
  const gap = columns.map(() => ELLIPSIS);
  const cut = rows.length > MOST_ROWS;
  const shown = cut ? [...rows.slice(0, ROWS_AT_EACH_END), gap, ...rows.slice(-ROWS_AT_EACH_END)] : rows;
  const lines = tableText({ columns: columns.slice(0, MOST_COLUMNS), rows: shown });
  return columns.length > MOST_COLUMNS ? lines.map((line) => [...line, ELLIPSIS]) : lines;
}

function htmlRow(tag: "th" | "td", cells: readonly string[], right: readonly boolean[]): string {
  const html = cells.map(
    (text, column) =>
      `<${tag} style="text-align:${right[column] ? "right" : "left"}">${escapeHtml(text)}</${tag}>`,
  );
  return `<tr>${html.join("")}</tr>`;
}

export function displayTable(table: Table<unknown>): Required<Pick<MimeBundle, "text/plain" | "text/html">> {
  const lines = excerpt(table);
  const right = numericColumns(table);
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  const pad = (text: string, column: number): string =>
    right[column] ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  const text = lines.map((line) => printable(line.map(pad).join("  ")).trimEnd());
  const body = lines.slice(1).map((line) => htmlRow("td", line, right));
  let html = `<table class="dataframe"><thead>${htmlRow("th", lines[0], right)}</thead><tbody>${body.join("")}</tbody></table>`;
  if (table.rows.length > MOST_ROWS || table.rows.length === 0 || table.columns.length > MOST_COLUMNS) {
    const size = `${countText(table.rows.length, "row")} × ${countText(table.columns.length, "column")}`;
    text.push(size);
    html += `<p>${size}</p>`;
  }
  return { "text/plain": text.join("\n"), "text/html": html };
}

/** Warnings come last, wherever they stand among the facts. */
export function displaySummary({ title, facts, table }: Summary): MimeBundle {
  const given = facts.filter((fact): fact is readonly [string, string] => Boolean(fact));
  const isWarning = ([label]: readonly string[]): number => Number(label === "warning");
  const present = given.toSorted((one, other) => isWarning(one) - isWarning(other));
  const width = Math.max(...present.map(([label]) => label.length));
  const text = [title, ...present.map(([label, value]) => `  ${label.padEnd(width)}  ${value}`)].map(
    printable,
  );
  const items = present.map(
    ([label, value]) =>
      `<span style="${label === "warning" ? "color:#d55e00;font-weight:bold" : "opacity:0.7"}">${escapeHtml(label)}</span><span>${escapeHtml(value)}</span>`,
  );
  const grid = "display:grid;grid-template-columns:max-content auto;gap:0.1em 1.2em;margin:0.3em 0";
  const below = table && displayTable(table);
  return {
    "text/plain": [...text, ...(below ? [below["text/plain"]] : [])].join("\n"),
    "text/html": `<div><strong>${escapeHtml(title)}</strong><div style="${grid}">${items.join("")}</div>${below?.["text/html"] ?? ""}</div>`,
  };
}
