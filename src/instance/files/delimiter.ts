import { InputError } from "../../common/errors";
import { candidates } from "../tables/columns";
import { type Heading, SAMPLE_ROWS } from "../tables/heading";
import { isNumeric } from "../tables/number-text";
import { cellText, filledCells, type Row } from "../tables/table";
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

/** The one that the file declares, or that reveals known headings, or that splits the most lines. */
export function detectDelimiter(
  path: string,
  text: Buffer,
  findHeading: (rows: Row[]) => Heading | undefined,
): string {
  const declared = SEPARATOR_LINE.exec(new Lines(path, text).next() ?? "");
  if (declared) return declared[1];
  const samples = DELIMITERS.map((delimiter) => sample(path, text, delimiter));
  const headed = samples.findIndex((rows) => findHeading(rows)?.byName);
  if (headed >= 0) return DELIMITERS[headed];
  const splitCounts = samples.map((rows) => rows.filter((row) => filledCells(row).length > 1).length);
  const best = splitCounts.findIndex((count) => count > 0 && count >= 0.6 * Math.max(...splitCounts));
  if (best >= 0 && 2 * splitCounts[best] >= samples[best].length) return DELIMITERS[best];
  const spaced = sample(path, text, " ");
  const top = [cellText(samples[0][0]?.cells[0])];
  const isIdList = (["id", "name"] as const).some((role) => candidates(top, role, {}).length > 0);
  const hasNumbers = spaced.some(({ cells }) => cells.length > 1 && cells.some(isNumeric));
  return hasNumbers && !isIdList ? " " : (DELIMITERS[best] ?? ",");
}
