import { isNumeric } from "./number-text";
import { cellText, columnName, firstRows, SAMPLE_ROWS, type Table } from "./table";
import { plainName } from "./usual-names";

const SIDES = {
  west: /[\s_°([](w|west)[)\]]?$|^west/i,
  south: /[\s_°([](s|south)[)\]]?$|^south/i,
};

/** The column of N and S, or of E and W, that follows a column of unsigned degrees. */
export function sideColumn(table: Table, column: number, letters: RegExp): number | undefined {
  const isNamedSo = /^$|^[nsew]{2}$|hem|dir|ref|lat|lon/.test(plainName(table.header[column + 1] ?? ""));
  const fits = (cells: readonly unknown[]) =>
    letters.test(cellText(cells[column + 1])) && /^[\d.,]+$/.test(cellText(cells[column]));
  return isNamedSo && firstRows(table, SAMPLE_ROWS).every(({ cells }) => fits(cells))
    ? column + 1
    : undefined;
}

/** Turns the signs of plain numbers under "Longitude (°W)". In lat_w and lon_w, the letter means something else. */
export function heedHeading(
  table: Table,
  values: Float64Array,
  side: keyof typeof SIDES,
  column: number,
  partner: number,
): void {
  const [says, partnerSays] = [column, partner].map((at) => SIDES[side].test(table.header[at] ?? ""));
  if (!says || partnerSays || !values.some((value) => value > 0)) return;
  if (!firstRows(table, SAMPLE_ROWS).every(({ cells }) => isNumeric(cells[column]))) return;
  for (let place = 0; place < values.length; place++) values[place] = 0 - values[place];
  table.notes?.read(table.source, `${columnName(table, column)} counts ${side}`);
}
