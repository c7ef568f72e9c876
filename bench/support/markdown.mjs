/** The first column is aligned left, and the others right. */
export function printTable(header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const rule = `|---${"|--:".repeat(header.length - 1)}|`;
  console.log(["", line(header), rule, ...rows.map(line), ""].join("\n"));
}

export const percent = (share) => (Number.isFinite(share) ? `${(100 * share).toFixed(2)}%` : "none");

export const twoDecimals = (value) => (Number.isFinite(value) ? Number(value.toFixed(2)) : "none");
