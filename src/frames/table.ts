/** A missing number is NaN and missing text is "", as danfo cannot describe a null. */
export type Cell = string | number | boolean;

/** A table as plain data. Cells of a user's own DataFrame may hold anything. */
export interface Table<Value = Cell> {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Value[])[];
}

export type Column<Item> = readonly [name: string, cell: (item: Item) => Cell];

/** Falsy entries stand for columns that do not apply. */
export type Columns<Item> = readonly (Column<Item> | false | undefined)[];

/** A row per item. */
export function tabulate<Item>(items: readonly Item[], columns: Columns<Item>): Table {
  const present = columns.filter((column): column is Column<Item> => Boolean(column));
  return {
    columns: distinctNames(present.map(([name]) => name)),
    rows: items.map((item) => present.map(([, cell]) => cell(item))),
  };
}

/** A row per record, and a column for each of these fields. */
export function fieldTable<Field extends string>(
  records: readonly Readonly<Record<Field, Cell>>[],
  fields: readonly Field[],
): Table {
  return { columns: fields, rows: records.map((record) => fields.map((field) => record[field])) };
}

/** A user's name for a column may be one of ours. The later one gets a trailing underscore. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  for (let name of names) {
    while (taken.has(name)) name += "_";
    taken.add(name);
  }
  return [...taken];
}

export function isMissing(cell: unknown): boolean {
  return cell === undefined || cell === null || Number.isNaN(cell);
}

/** Columns of numbers, which line up on the right. */
export function numericColumns({ columns, rows }: Table<unknown>): boolean[] {
  return columns.map((_, column) => rows.some((row) => typeof row[column] === "number"));
}
