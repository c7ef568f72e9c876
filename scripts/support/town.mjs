// An invented town in metres: a warped grid of streets, a river with three bridges, and one-way streets in the middle.
import { range } from "../../dist/common/numbers.js";

const [COLUMNS, ROWS, BLOCK] = [44, 30, 140];
const BRIDGES = [8, 22, 37];
const RIVER_WIDTH = 170;
/** The river runs between this row and the next. */
const BANK = 17;

/** 0 in the middle of the town, and 1 at its rim. */
const remoteness = (column, row) => Math.hypot((2 * column) / (COLUMNS - 1) - 1, (2 * row) / (ROWS - 1) - 1);

function layCrossings(random) {
  const jitter = () => 36 * (random.fraction() - 0.5);
  const cells = range(ROWS).flatMap((row) => range(COLUMNS).map((column) => ({ column, row })));
  return cells
    .filter(
      ({ column, row }) => remoteness(column, row) < 1 + 0.07 * Math.sin(column / 2.5) * Math.cos(row / 3),
    )
    .map(({ column, row }, index) => ({
      id: index + 1,
      column,
      row,
      x: Math.round(300 + BLOCK * column + 110 * Math.sin(row / 5) + jitter()),
      y: Math.round(
        400 + BLOCK * row + 230 * Math.sin(column / 6) + (row > BANK ? RIVER_WIDTH : 0) + jitter(),
      ),
    }));
}

function layStreets(crossings, random) {
  const at = new Map(crossings.map((crossing) => [`${crossing.column} ${crossing.row}`, crossing]));
  return crossings.flatMap((one) => {
    const { column, row } = one;
    const east = {
      other: at.get(`${column + 1} ${row}`),
      line: row,
      main: row % 6 === 5 || row === BANK + 1,
    };
    const north = { other: at.get(`${column} ${row + 1}`), line: column, main: BRIDGES.includes(column) };
    return (row === BANK && !north.main ? [east] : [east, north]).flatMap(({ other, line, main }) => {
      const central = remoteness(column, row) < 0.35;
      if (!other || (!main && !central && random.fraction() < 0.24)) return [];
      const length = Math.round(Math.hypot(one.x - other.x, one.y - other.y));
      const ways = [
        [one.id, other.id, length],
        [other.id, one.id, length],
      ];
      return central && !main ? [ways[line % 2]] : ways;
    });
  });
}

export function writeTown(write, random) {
  const crossings = layCrossings(random);
  write("town-streets", "from,to,length", layStreets(crossings, random));
  write(
    "town-streets-nodes",
    "id,x,y",
    crossings.map(({ id, x, y }) => [id, x, y]),
  );
  const beside = ({ x, y }) => [x + random.below(81) - 40, y + random.below(81) - 40];
  const homes = crossings.filter(
    ({ column, row }) => random.fraction() < 0.65 - 0.35 * remoteness(column, row),
  );
  const people = ({ column, row }) =>
    Math.round((20 + random.below(80)) * (2.2 - 1.6 * remoteness(column, row)));
  write(
    "town-homes",
    "id,x,y,population",
    homes.map((home, index) => [`H${index + 1}`, ...beside(home), people(home)]),
  );
  const plots = crossings.filter(() => random.fraction() < 0.06);
  write(
    "town-homes-sites",
    "id,x,y",
    plots.map((plot, index) => [`S${index + 1}`, ...beside(plot)]),
  );
}
