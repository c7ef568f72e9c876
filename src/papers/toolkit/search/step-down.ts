import type { Lists } from "../../../engines/cover/matrix";
import { AT_HOME } from "./client-groups";
import { type Moves, PAUSE } from "./heuristic";
import type { Table } from "./length-table";
import type { StarLayout } from "./star-layout";

/** Each radius needs new lists, so the first ones are lowered by these shares while that is easy. */
const STRIDES = [0.04, 0.01, 0.0025];
const EASY_MOVES_PER_CENTER = 30;

/** Per site: the clients strictly within a radius. */
export interface RadiusLists extends Lists {
  readonly radius: number;
}

/** Looks for centers that serve every client within the balls. Undefined if it gives up. */
export type RadiusAttempt = (balls: RadiusLists, mostMoves: number) => Moves<readonly number[] | undefined>;

/** `candidatesOf` lists the clients that may be within the radius of a site, `capacity` in all. */
function ballsWithin(
  table: Table,
  radius: number,
  capacity: number,
  candidatesOf: (site: number) => Int32Array,
): RadiusLists {
  const starts = new Int32Array(table.siteCount + 1);
  const items = new Int32Array(capacity);
  for (let site = 0, size = 0; site < table.siteCount; site++) {
    const column = table.column(site);
    const clients = candidatesOf(site);
    for (let rank = 0; rank < clients.length; rank++) {
      const length = column[clients[rank]];
      if (length < radius && length !== AT_HOME) items[size++] = clients[rank];
    }
    starts[site + 1] = size;
  }
  return { radius, count: table.siteCount, starts, items, coefficients: undefined };
}

function narrowed(table: Table, { starts, items, count }: RadiusLists, radius: number): RadiusLists {
  return ballsWithin(table, radius, starts[count], (site) => items.subarray(starts[site], starts[site + 1]));
}

/** Beats the layout's radius again and again, until an attempt gives up with no limit on its moves. */
export function* stepDown(layout: StarLayout, attempt: RadiusAttempt): Moves {
  const { table, run } = layout;
  const forbidden = new Set(run.spec.forbidden);
  const everyone = Int32Array.from({ length: table.placeCount }, (_, client) => client);
  let balls = ballsWithin(table, layout.radius, table.placeCount * table.siteCount, (site) =>
    forbidden.has(site) ? everyone.subarray(0, 0) : everyone,
  );
  for (const stride of [...STRIDES, 0]) {
    for (;;) {
      yield PAUSE;
      const centers = yield* stride > 0
        ? attempt(narrowed(table, balls, (1 - stride) * balls.radius), EASY_MOVES_PER_CENTER * run.spec.p)
        : attempt(balls, Infinity);
      if (!centers) break;
      layout.moveTo(centers);
      balls = narrowed(table, balls, layout.radius);
    }
  }
}
