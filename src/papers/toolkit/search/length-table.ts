/** Lengths from places to sites. A row or a column is computed when it is first read. */
export class Table {
  private readonly columns: (Float64Array | undefined)[];
  private readonly rows: (Float64Array | undefined)[];

  constructor(
    readonly placeCount: number,
    readonly siteCount: number,
    private readonly length: (place: number, site: number) => number,
  ) {
    this.rows = Array.from({ length: placeCount });
    this.columns = Array.from({ length: siteCount });
    this.columns.push(new Float64Array(placeCount).fill(Infinity));
  }

  /** Column `siteCount` stands for no site, and is all Infinity. */
  column(site: number): Float64Array {
    return this.columns[site] ?? this.fillColumn(site);
  }

  row(place: number): Float64Array {
    return this.rows[place] ?? this.fillRow(place);
  }

  private fillColumn(site: number): Float64Array {
    const column = new Float64Array(this.placeCount);
    for (let place = 0; place < column.length; place++) column[place] = this.length(place, site);
    this.columns[site] = column;
    return column;
  }

  private fillRow(place: number): Float64Array {
    const row = new Float64Array(this.siteCount);
    for (let site = 0; site < row.length; site++) row[site] = this.length(place, site);
    this.rows[place] = row;
    return row;
  }
}
