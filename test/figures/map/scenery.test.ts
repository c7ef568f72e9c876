import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { Random } from "../../../src/common/random";
import { instanceFigure } from "../../../src/figures/instance-figure";
import { clockwiseArea } from "../../../src/figures/map/simplify";
import { planFigure } from "../../../src/figures/plan-figure";
import { instanceFromMatrix } from "../../../src/instance/from-matrix";
import { project, WGS84 } from "../../../src/instance/projection";
import { withMetric } from "../../../src/instance/transform";
import { instanceFromPoints } from "../../../src/readers/from-points";
import { MEASURES } from "../../../src/space/metrics";
import { temporaryFolder } from "../../support/package";
import { cities, classic, linesOf, row, town, tracesNamed } from "../support";

const folder = temporaryFolder();

function encloses(ring, [x, y]) {
  const crossings = ring.slice(1).filter(([toX, toY], at) => {
    const [fromX, fromY] = ring[at];
    return fromY > y !== toY > y && x < fromX + ((y - fromY) * (toX - fromX)) / (toY - fromY);
  });
  return crossings.length % 2 === 1;
}

const around = (lon, lat, reach) =>
  instanceFromPoints(
    [-reach, reach].map((step) => ({ lon: ((lon + step + 540) % 360) - 180, lat: lat + step })),
  );
const covers = (figure, name, [lon, lat]) =>
  tracesNamed(figure, name)
    .flatMap(linesOf)
    .some((ring) => [-360, 0, 360].some((turn) => encloses(ring, [lon + turn, lat])));

describe("outlines", () => {
  it.each([
    ["Switzerland, far from any coast", 8, 47, true],
    ["Kazakhstan", 70, 48, true],
    ["Chukotka, across the date line", 180, 67, true],
    ["the Atlantic", -35, 30, false],
    ["the Caspian Sea", 51, 42, false],
    ["Lake Superior", -87.5, 47.7, false],
  ])("know land from water in %s", (_, lon, lat, isLand) => {
    const figure = instanceFigure(around(lon, lat, 1.2));
    expect(covers(figure, "land", [lon, lat]) && !covers(figure, "lakes", [lon, lat])).toBe(isLand);
  });

  it("stay small and clockwise wherever the map lies", () => {
    const random = new Random(2);
    for (let map = 0; map < 12; map++) {
      const figure = instanceFigure(
        around(360 * random.fraction() - 180, 100 * random.fraction() - 40, 2 + map),
      );
      expect(JSON.stringify(figure).length).toBeLessThan(250_000);
      const rings = ["land", "lakes"].flatMap((name) => tracesNamed(figure, name).flatMap(linesOf));
      expect(rings.filter((ring) => ring[0][0] === ring.at(-1)[0] && clockwiseArea(ring) <= 0)).toEqual([]);
    }
  });

  it("are left out of a town", () => {
    expect(instanceFigure(town).data.map(({ name }) => name)).toEqual(["clients", "scale bar"]);
  });
});

it.each([
  [town, "1 km", "great-circle-km", 1],
  [around(8, 47, 0.01), "200 m", "great-circle-km", 0.2],
  [cities, "500 km", "great-circle-km", 500],
  [withMetric(cities, "great-circle-miles"), "200 mi", "great-circle-miles", 200],
])("draws a scale bar of the length that it names", (instance, text, metric, length) => {
  const [bar] = tracesNamed(instanceFigure(instance), "scale bar");
  const [[start, , end]] = linesOf(bar);
  expect(bar.text[1]).toBe(text);
  expect(MEASURES[metric](...start, ...end) / length).toBeCloseTo(1, 5);
});

describe("a basemap", () => {
  it("lays the right tile under each place, and credits it", () => {
    const figure = instanceFigure(town, { basemap: "streets" });
    const { x, y } = tracesNamed(figure, "clients")[0];
    const under = figure.layout.images.filter(
      (tile) => x[2] > tile.x && x[2] < tile.x + tile.sizex && y[2] < tile.y && y[2] > tile.y - tile.sizey,
    );
    // The usual formula for Oerlikon: 8192 × 188.55 / 360 and 4096 × (1 − asinh(tan 47.41°) / π).
    expect(under.map(({ source }) => source)).toEqual(["https://tile.openstreetmap.org/13/4290/2867.png"]);
    expect(figure.layout.annotations[0].text).toBe("© OpenStreetMap contributors");
  });

  it("takes another credit, replaces the outlines, and wraps at the date line", () => {
    const options = { basemap: "http://127.0.0.1/{z}/{x}/{y}", attribution: "<Survey>" };
    const figure = instanceFigure(around(180, -17, 3), options);
    expect(figure.layout.annotations[0].text).toBe("&lt;Survey&gt;");
    expect(tracesNamed(figure, "land")).toEqual([]);
    const columns = figure.layout.images.map(({ source }) => source.split("/")[4]);
    expect(new Set(columns)).toEqual(new Set(["126", "127", "0", "1"]));
  });

  it("is refused without an address, or without places on the Earth", () => {
    expect(() => instanceFigure(town, { basemap: "satellite" })).toThrow(
      /"streets" or a tile address.*"satellite"/,
    );
    expect(() => instanceFigure(town, { basemap: "http://127.0.0.1/{z}" })).toThrow(/tile address/);
    expect(() => instanceFigure(row, { basemap: "streets" })).toThrow(/no latitudes and longitudes.*crs/);
  });
});

describe("a background", () => {
  const square = (x, y, side) => [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
    [x, y],
  ];
  const district = { type: "Polygon", coordinates: [square(8.5, 47.36, 0.04), square(8.51, 47.37, 0.01)] };
  const river = {
    type: "MultiLineString",
    coordinates: [
      [
        [8.4, 47.3, 400],
        [8.6, 47.4, 410],
      ],
    ],
  };
  const features = [district, river, null].map((geometry) => ({ type: "Feature", geometry }));

  it("is read from a value or a file, and lies under the plan", () => {
    const path = join(folder, "districts.geojson");
    writeFileSync(path, `\uFEFF${JSON.stringify({ type: "FeatureCollection", features })}`);
    const figure = planFigure(...classic(town, [1]), { background: path });
    const [areas, lines] = figure.data;
    expect(linesOf(areas).map((ring) => Math.sign(clockwiseArea(ring)))).toEqual([1, -1]);
    expect(linesOf(lines)).toEqual([
      [
        [8.4, 47.3],
        [8.6, 47.4],
      ],
    ]);
    expect(planFigure(...classic(town, [1]), { background: district }).data[0]).toEqual(areas);
  });

  it.each([
    [town, "absent.geojson", /Cannot read the background "absent.geojson"/],
    [town, { type: "Topology" }, /not GeoJSON.*Topology/],
    [town, { type: "Point", coordinates: ["8", 47] }, /two numbers/],
    [town, { type: "FeatureCollection", features: [] }, /no shapes/],
    [town, { type: "Point", coordinates: [47.4, 8.5] }, /lies off the map.*longitude before latitude/],
    [
      instanceFromMatrix([
        [0, 1],
        [1, 0],
      ]),
      district,
      /needs coordinates/,
    ],
  ])("is refused where it cannot be drawn", (instance, background, message) => {
    expect(() => instanceFigure(instance, { background })).toThrow(message);
  });
});

it("maps a projected instance, with its radius true to the plane", () => {
  const crs = { name: "UTM 32N", definition: "+proj=utm +zone=32 +datum=WGS84" };
  const { x, y } = project(town.clients, WGS84, crs.definition);
  const planar = instanceFromPoints([...x].map((east, at) => ({ x: east, y: y[at] })));
  const places = { ...planar.clients, crs };
  const [instance, spec, outcome] = classic({ ...planar, clients: places, sites: places }, [1]);
  const figure = planFigure(instance, spec, outcome, {
    background: { type: "Point", coordinates: [x[0], y[0]] },
  });
  expect(tracesNamed(figure, "clients")[0].x).toEqual([...town.clients.x]);
  expect(tracesNamed(figure, "background")[0].x).toEqual([8.49]);
  for (const point of linesOf(tracesNamed(figure, "radius")[0])[0]) {
    expect((1000 * MEASURES["great-circle-km"](8.53, 47.36, ...point)) / outcome.objective).toBeCloseTo(1, 2);
  }
});
