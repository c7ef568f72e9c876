import { type Columns, candidates } from "./columns";
import { isNumeric } from "./number-text";
import { cellText, firstRows, type Row, type Table } from "./table";

/** Enough to see a second origin even where there are thousands of destinations. */
const MOST_ROWS = 20_000;
const MOST_COLUMNS = 20;

/** A column's cells, numbered by first appearance. */
interface Profile {
  readonly column: number;
  readonly codes: number[];
  readonly distinct: number;
  readonly isText: boolean;
  readonly mayBeIds: boolean;
}

function profileOf(rows: readonly Row[], column: number): Profile {
  const known = new Map<string, number>();
  const codes = rows.map(({ cells }) => {
    const text = cellText(cells[column]);
    if (!known.has(text)) known.set(text, known.size);
    return known.get(text) as number;
  });
  const texts = [...known.keys()];
  const isText = !texts.some(isNumeric);
  const mayBeIds = !known.has("") && (isText || texts.every((text) => /^\d+(\.0)?$|^0\d|^\d{8}/.test(text)));
  return { column, codes, distinct: known.size, isText, mayBeIds };
}

function countPairs(one: Profile, other: Profile): number {
  return new Set(one.codes.map((code, row) => code * other.distinct + other.codes[row])).size;
}

/** Whether the key's value fixes the other's, as a place fixes its latitude. */
function follows(other: Profile, key: Profile): boolean {
  return countPairs(key, other) === key.distinct;
}

function repeats({ distinct, codes }: Profile): boolean {
  return distinct > 1 && distinct < codes.length;
}

/** Whether two columns list most combinations of their values, each once, as a table of pairs does. */
function formGrid(one: Profile, other: Profile): boolean {
  const rows = one.codes.length;
  const areTexts = one.isText && other.isText;
  const isSorted = ({ codes }: Profile) => codes.every((code, row) => row === 0 || code >= codes[row - 1]);
  if (rows < (areTexts ? 4 : 6) || rows < (areTexts ? 0.5 : 0.75) * one.distinct * other.distinct)
    return false;
  return (areTexts || isSorted(one) || isSorted(other)) && countPairs(one, other) === rows;
}

/** The two columns whose values alone show them to be the ends of pairs, the likelier clients first. */
export function keyColumns(body: Table, width: number): [from: number, to: number] | undefined {
  if (width < 3 || width > MOST_COLUMNS) return undefined;
  const rows = firstRows(body, MOST_ROWS);
  const profiles = Array.from({ length: width }, (_, column) => profileOf(rows, column));
  if (profiles[0].isText && profiles[0].distinct === rows.length) return undefined;
  const keys = profiles.filter((profile) => profile.mayBeIds && repeats(profile));
  keys.sort((a, b) => Number(b.isText) - Number(a.isText));
  const demand = profiles[candidates(body.header, "demand", {})[0]];
  for (const [index, one] of keys.entries()) {
    const other = keys.slice(index + 1).find((key) => formGrid(one, key));
    if (!other) continue;
    const ends = [one, other].sort((a, b) => a.column - b.column);
    if (demand && repeats(demand) && follows(demand, ends[1])) ends.reverse();
    return [ends[0].column, ends[1].column];
  }
  return undefined;
}

/** For a table whose headings allow both readings. Coordinates that come again with an id belong to pairs. */
export function pointsOrPairs(table: Table, columns: Columns): "points" | "pairs" {
  if (columns.from || columns.to || columns.distance) return "pairs";
  if (columns.x || columns.y || columns.lat || columns.lon || columns.geometry) return "points";
  const rows = firstRows(table, MOST_ROWS);
  const named = (role: "from" | "to" | "lat" | "y") =>
    candidates(table.header, role, columns, true).map((column) => profileOf(rows, column));
  const [[from], [to], lats, ys] = [named("from"), named("to"), named("lat"), named("y")];
  const formPairs = repeats(from) && repeats(to) && countPairs(from, to) >= 0.9 * rows.length;
  const followsEnd = (coordinate: Profile) => follows(coordinate, from) || follows(coordinate, to);
  if (lats.length > 1 || ys.length > 1 || (formPairs && [...lats, ...ys].some(followsEnd))) return "pairs";
  const starts = new Set(rows.map(({ cells }) => cellText(cells[from.column])));
  const areLinked =
    2 * rows.filter(({ cells }) => starts.has(cellText(cells[to.column]))).length > rows.length;
  if (!formPairs && !areLinked) return "points";
  table.notes?.warn(
    table.source,
    'it is read as points, but also has the columns of pairs. Pass format: "points", "matrix" or "edges".',
  );
  return "points";
}
