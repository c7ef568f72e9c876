import { Random } from "../../src/common/random";

export const FLAVOURS = ["grid", "real", "weighted", "asymmetric", "unreachable", "rectangular"];

/**
 * A small seeded instance as plain data, with demands, capacities and costs. "grid" is full of ties and
 * coincident points; in all but "rectangular" the clients are the sites.
 */
export function randomInstance(seed, flavour = FLAVOURS[seed % FLAVOURS.length], size = 6 + (seed % 5)) {
  const random = new Random(seed, 99);
  const draw = (length, next) => Float64Array.from({ length }, next);
  const siteCount = flavour === "rectangular" ? size - 2 + random.below(5) : size;
  let clients = { count: size };
  let space = {};
  if (["grid", "real", "weighted"].includes(flavour)) {
    const coordinate = () => (flavour === "real" ? 100 * random.fraction() : random.below(5));
    const [x, y] = [draw(size, coordinate), draw(size, coordinate)];
    const metric = flavour === "grid" ? "manhattan" : "euclidean";
    space = { kind: "points", metric, clientX: x, clientY: y, siteX: x, siteY: y };
    clients = { count: size, x, y };
  } else {
    const values = draw(size * siteCount, (_, cell) => {
      if (flavour !== "rectangular" && cell % (size + 1) === 0) return 0;
      return flavour === "unreachable" && random.fraction() < 0.4 ? Infinity : 1 + random.below(12);
    });
    space = { kind: "matrix", metric: "matrix", values };
  }
  return {
    name: `${flavour}-${seed}`,
    clients,
    sites: flavour === "rectangular" ? { count: siteCount } : clients,
    geographic: false,
    geometry: {
      clientCount: size,
      siteCount,
      clientsAreSites: flavour !== "rectangular",
      space,
      weighted: flavour === "weighted",
      demand: draw(size, () => 1 + random.below(4)),
      capacity: draw(siteCount, () => 5 + random.below(12)),
      cost: draw(siteCount, () => 1 + random.below(4)),
    },
  };
}

/** Every subset of `size` of the items. */
export function* subsets(items, size, chosen = []) {
  if (size === 0) yield chosen;
  else {
    for (let first = 0; first + size <= items.length; first++) {
      yield* subsets(items.slice(first + 1), size - 1, [...chosen, items[first]]);
    }
  }
}
