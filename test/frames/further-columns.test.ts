import { writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { fromGraph, load, loadResult } from "../../src";
import { scratchFolder } from "../support/scratch-folder";

const path = scratchFolder();

function written(name, text) {
  writeFileSync(path(name), text);
  return path(name);
}

// Zone 32 has its middle meridian, 9° east, at x = 500,000.
const homes = written("homes.csv", "id,x,y,role,floors\na,500000,5000000,flat,3\nb,501000,5000000,shop,\n");
const sites = written(
  "sites.csv",
  "id,x,y,owner,built\ns,500000,5001000,city,yes\nt,502000,5000000,club,no\n",
);
const instance = () => load(homes, { sites: { path: sites, columns: { open: "built" } }, crs: "EPSG:32632" });

it("has further columns in table(), and on request in a result's tables", async () => {
  expect(instance().table().toCSV()).toBe(
    "id,x,y,role,floors\na,500000,5000000,flat,3\nb,501000,5000000,shop,\n",
  );
  expect(instance().table("sites").toCSV()).toMatch(/^id,x,y,open,owner\ns,500000,5001000,true,city\n/);
  const result = loadResult((await instance().center({ p: 1 }).solve({ threads: 1 })).toJSON());
  expect(result.assignments().columns).toEqual(["client", "center", "distance"]);
  expect(result.assignments({ keep: ["floors"] }).floors.values).toEqual([3, Number.NaN]);
  expect(result.facilities({ keep: true }).owner.values).toEqual(["city"]);
  expect(() => result.facilities({ keep: ["floors"] })).toThrow('Further columns: "owner"');
  expect(() => result.assignments({ keep: "floors" })).toThrow("keep must be");
});

it("writes a projected plan as GeoJSON in degrees, with the further columns", async () => {
  const { features } = (await instance().center({ p: 1 }).solve({ threads: 1 })).toGeoJSON();
  const [center, client] = features;
  expect(center.properties).toMatchObject({ role: "center", x: 500_000, owner: "city" });
  expect(client.properties).toMatchObject({ role: "client", role_: "flat", floors: 3, distance: 1000 });
  expect(client.geometry.coordinates).toEqual([expect.closeTo(9, 8), expect.closeTo(45.153477, 5)]);
  expect(features.at(-1).properties.floors).toBeNull();
});

it("puts a center inside an edge between its ends, also across the antimeridian", async () => {
  const nodes = [
    { id: "a", lat: 10, lon: 179 },
    { id: "b", lat: 12, lon: -177 },
  ];
  const result = await fromGraph([["a", "b", 400]], { nodes })
    .absoluteCenter({ p: 1 })
    .solve({ threads: 1 });
  expect(result.toGeoJSON().features[0].geometry.coordinates).toEqual([-179, 11]);
});
