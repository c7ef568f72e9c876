import { InputError } from "../../common/errors";
import { candidates } from "../tables/columns";
import type { Heading } from "../tables/heading";
import { isNumeric } from "../tables/number-text";
import { cellText, type Row, SAMPLE_ROWS } from "../tables/table";
import { delimitedGrid, SEPARATOR_LINE } from "./delimited";
import { Lines } from "./lines";

/** The comma is last, since the others' files may have commas in every number. */
const DELIMITERS = ["\t", ";", "|", ","];

function sample(path: string, text: Buffer, delimiter: string): Row[] {
  const rows: Row[] = [];
  try {
    for (const row of delimitedGrid(path, text.subarray(0, 1 << 20), delimiter).rows()) {
      if (rows.push(row) === SAMPLE_ROWS) break;
    }
  } catch (error) {
    // The sample may end inside quotes. A real fault is met again when the file is read.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

function rowsWithNumbers(rows: readonly Row[]): number {
  return rows.filter(
    ({ cells }) =>
      cells.length > 1 && cells.some((cell) => isNumeric(cell) || /^\d+:\d\d:\d\d$/.test(cellText(cell))),
  ).length;
}

/** The one that the file declares, or that reveals known headings, or that sets numbers free on most lines. */
export function detectDelimiter(
  path: string,
  text: Buffer,
  findHeading: (rows: Row[]) => Heading | undefined,
): string {
  const declared = SEPARATOR_LINE.exec(new Lines(path, text).next() ?? "");
  if (declared) return declared[1];
  const samples = DELIMITERS.map((delimiter) => sample(path, text, delimiter));
  const headings = samples.map(findHeading);
  for (const by of ["name", "loose name"]) {
    const headed = headings.findIndex((heading) => heading?.by === by);
    if (headed >= 0) return DELIMITERS[headed];
  }
  // Positions hold commas and blanks themselves. A lone pair of numbers is better read as two columns.
  const isShape = /^"?(SRID|MULTI|POINT|POLYGON)/i.test(cellText(samples[0][1]?.cells[0]));
  const ranks = headings.map((heading, index) => {
    const width = heading?.by === "values" ? samples[index][heading.index].cells.length : 0;
    return width > (isShape ? 0 : 1) ? width + (heading?.isData ? 0 : 1.5) : 0;
  });
  if (ranks.some(Boolean)) return DELIMITERS[ranks.indexOf(Math.max(...ranks))];
  const scores = samples.map(rowsWithNumbers);
  const best = scores.findIndex((score) => score > 0 && score >= 0.6 * Math.max(...scores));
  const top = [cellText(samples[0][0]?.cells[0])];
  const isIdList = (["id", "name"] as const).some((role) => candidates(top, role, {}).length > 0);
  if (!isIdList && rowsWithNumbers(sample(path, text, " ")) > 2 * (scores[best] ?? 0)) return " ";
  return DELIMITERS[best] ?? DELIMITERS.find((_, index) => samples[index][0]?.cells.length > 1) ?? ",";
}
