import { type Columns, candidates } from "./columns";
import { isGap } from "./distance-column";
import { isNumeric, readClock } from "./number-text";
import { cellText, type Row } from "./table";
import { plainName } from "./usual-names";

export type Amount = "demand" | "capacity" | "cost";

const AMOUNTS = ["demand", "capacity", "cost"] as const;
const AMOUNT_NAMES: Record<Amount, RegExp> = {
  demand: /^(total)?(demands?|population|pop|inhabitants|residents|weights?)$/,
  capacity: /^(site|max)?(capacity|capacities|cap|supply)$/,
  cost: /^(fixed|opening|site|setup)?costs?$/,
};
const PROPERTY = /^(remarks?|notes?|comments?|description|name|lat|latitude|lon|lng|longitude)$/;
const SUMMARY = /^(min(imum)?|max(imum)?|mean|average|avg|median|stddev|nearest|closest)(dist(ance)?|time)?$/;

/** The amount that a row or column with this label gives, or null if the user does without it. */
export function amountNamed(label: unknown, columns: Columns = {}): Amount | null | undefined {
  const text = cellText(label);
  const chosen = AMOUNTS.find(
    (role) => typeof columns[role] === "string" && candidates([text], role, columns).length > 0,
  );
  const usual = chosen ?? AMOUNTS.find((role) => AMOUNT_NAMES[role].test(plainName(text)));
  return chosen ?? (usual && columns[usual] !== undefined ? null : usual);
}

export function isMarginName(label: unknown): boolean {
  return (
    amountNamed(label) !== undefined || PROPERTY.test(plainName(cellText(label))) || isSummaryName(label)
  );
}

export function isSummaryName(label: unknown): boolean {
  return SUMMARY.test(plainName(cellText(label)));
}

/** Whether a column has words and no distance. */
export function holdsRemarks(body: readonly Row[], column: number): boolean {
  const isWords = (cell: unknown) => !isNumeric(cell) && readClock(cellText(cell)) === undefined;
  if (!body.every(({ cells }) => isWords(cells[column]))) return false;
  return body.some(({ cells }) => !isGap(cells[column]) && /\p{L}/u.test(cellText(cells[column])));
}

/** The columns after the first that can hold distances. */
export function distanceColumns(header: readonly string[], body: readonly Row[]): number[] {
  return [...header.keys()].filter(
    (column) => column > 0 && !isMarginName(header[column]) && !holdsRemarks(body, column),
  );
}
