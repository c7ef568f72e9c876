import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { listCatalogue } from "../../src/readers/catalogue";
import { download } from "../../src/readers/download";
import { fetchVerified } from "../../src/readers/fetch-verified";
import { loadInstance } from "../../src/readers/load";
import { dataFolder, itWithData } from "../support/public-data";
import { folder } from "./support";

const BODY = "some bytes";
const EXPECTED = { bytes: BODY.length, sha256: createHash("sha256").update(BODY).digest("hex") };
const withStatus = (status) => (response) => response.writeHead(status).end();
const withBody = (body) => (response) => response.end(body);

const server = { http: undefined, url: "", requests: [], answers: [] };
let cache = "";

beforeEach(async () => {
  server.requests = [];
  server.http = createServer(({ url }, response) => {
    server.requests.push(url);
    (server.answers[server.requests.length - 1] ?? server.answers.at(-1))(response, url);
  });
  await new Promise((resolve) => server.http.listen(0, "127.0.0.1", resolve));
  server.url = `http://127.0.0.1:${server.http.address().port}`;
  cache = mkdtempSync(join(folder, "cache-"));
  vi.stubEnv("PCENTER_DATA", "").stubEnv("PCENTER_CACHE", cache).stubEnv("PCENTER_MIRROR", server.url);
});

afterEach(() => {
  server.http.closeAllConnections();
  server.http.close();
  vi.unstubAllEnvs();
});

itWithData("downloads all of an instance's files once, for load to find", async () => {
  server.answers = [(response, url) => response.end(readFileSync(join(dataFolder, url)))];
  await download("LOR818", "pmed1");
  await download("lor818", "us-capitals");
  expect(server.requests).toEqual([
    "/cities/sjc/SJC818.txt",
    "/cities/sjc/demand-SJC818.dat",
    "/orlib/pmed1.txt",
  ]);
  expect(loadInstance("lor818").geometry.demand).toHaveLength(818);
  expect(readdirSync(join(cache, "orlib"))).toEqual(["pmed1.txt"]);
  expect(listCatalogue().find(({ name }) => name === "pmed1").onDisk).toBe(true);
});

it("tries again after a server error and a stalled transfer", async () => {
  server.answers = [withStatus(503), (response) => response.write("some"), withBody(BODY)];
  expect(String(await fetchVerified(server.url, EXPECTED, undefined, 2000))).toBe(BODY);
}, 20_000);

it("keeps nothing that fails its checksum", async () => {
  server.answers = [withBody("x".repeat(5000)), withBody("forged")];
  await expect(download("pmed1")).rejects.toThrow(/checksum/);
  expect([server.requests.length, readdirSync(cache)]).toEqual([3, []]);
}, 20_000);

it("says where to put the file when no connection holds", async () => {
  server.answers = [(response) => response.destroy()];
  await expect(download("pmed1")).rejects.toThrow(
    `offline, fetch it elsewhere and put the file at ${join(cache, "orlib", "pmed1.txt")}`,
  );
}, 20_000);

it("gives up at once on a missing page, an unknown name or an interrupt", async () => {
  server.answers = [withStatus(404)];
  await expect(download("pmed1")).rejects.toThrow(/answered 404/);
  await expect(download("pmed1", "pmed99")).rejects.toThrow(/Unknown instance "pmed99"/);
  await expect(fetchVerified(server.url, EXPECTED, AbortSignal.abort())).rejects.toThrow(/interrupted/);
  expect(server.requests).toHaveLength(1);
});

it("says how to get an instance that is not on disk", async () => {
  expect(() => loadInstance("pmed1")).toThrow(/await download\("pmed1"\)/);
  expect(() => loadInstance("g1")).toThrow(/no download address.*G1/);
  vi.stubEnv("PCENTER_MIRROR", "");
  const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("no request is expected"));
  await expect(download("g1")).rejects.toThrow(/no download address.*capacitated\/S2\/G1/);
  fetch.mockRestore();
});

it("has the bundled instances without any data folder", () => {
  const bundled = listCatalogue().filter(({ onDisk }) => onDisk);
  expect(bundled.map(({ name }) => loadInstance(name).clients.count)).toEqual([
    49, 896, 500, 64, 408, 973, 100, 1000,
  ]);
  expect(loadInstance("US-Capitals").clients.ids).toContain("Washington, DC");
});
