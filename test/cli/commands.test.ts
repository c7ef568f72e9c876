import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { kernelSpec } from "../../src/notebook/jupyter/install";
import { build, runCommand, temporaryFolder } from "../support/package";
import { dataFolder, itWithData } from "../support/public-data";
import { runHere } from "./support";

const folder = temporaryFolder();

beforeAll(build);

it("installs the kernel in the user's Jupyter folder, with no Python on the path", async () => {
  const { code } = await runCommand(["kernel", "install"], { env: { PATH: "", JUPYTER_DATA_DIR: folder } });
  expect(code).toBe(0);
  const { argv } = JSON.parse(readFileSync(join(folder, "kernels", "pcenter", "kernel.json"), "utf8"));
  expect(argv).toEqual([process.execPath, expect.toSatisfy(existsSync), "{connection_file}"]);
});

it("asks for interrupts by message on Windows, and by signal elsewhere", () => {
  expect(["win32", "linux"].map((platform) => kernelSpec(platform).interrupt_mode)).toEqual([
    "message",
    "signal",
  ]);
});

it("suggests the command that was meant", async () => {
  expect(await runHere(["slove"], folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("solve?"),
  });
});

itWithData("downloads an instance and prints its path, or says why it cannot", async () => {
  const server = createServer((request, response) => {
    if (request.url === "/orlib/pmed1.txt") response.end(readFileSync(join(dataFolder, request.url)));
    else response.writeHead(404).end();
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const env = { PCENTER_CACHE: folder, PCENTER_MIRROR: `http://127.0.0.1:${server.address().port}` };
  const download = (name) => runCommand(["download", name], { env });
  const [found, absent, unknown] = [
    await download("PMED1"),
    await download("pmed2"),
    await download("pmed99"),
  ];
  server.close();
  expect(readFileSync(/^pmed1: (.+)/.exec(found.stdout)[1], "utf8")).toMatch(/^\s*100\s+200\s+5/);
  expect([found.code, absent.code, unknown.code]).toEqual([0, 1, 2]);
  expect(absent.stderr).toContain("Cannot download pmed2");
});
