import { join } from "node:path";
import { beforeAll, describe, expect } from "vitest";
import { installKernel } from "../../src/notebook/jupyter/install";
import { depth } from "../support/depth";
import { pythonWith } from "../support/jupyter";
import { build, isPosix, runProgram, temporaryFolder } from "../support/package";
import { itNeeding } from "../support/public-data";

const python = pythonWith("jupyter_client");
const it = itNeeding(python, "needs Python with jupyter_client");
const folder = temporaryFolder();
const textOf = ({ outputs }) => outputs.map(({ text, data }) => text ?? data?.["text/plain"]).join("");

describe.each(isPosix ? depth(["ipc"], ["ipc", "tcp"]) : ["tcp"])("jupyter_client over %s", (transport) => {
  let seen = null;

  beforeAll(async () => {
    if (!python) return;
    build();
    installKernel(folder);
    const env = { ...process.env, JUPYTER_DATA_DIR: join(folder, "share", "jupyter") };
    const script = join(__dirname, "protocol.py");
    const { code, stdout, stderr } = await runProgram(python, [script, transport], { cwd: folder, env });
    expect(code, stderr).toBe(0);
    seen = JSON.parse(stdout);
  });

  it("starts, and shuts down by itself", () => {
    expect(seen.info).toMatchObject({ status: "ok", language_info: { name: "typescript" } });
    expect([seen.shutdown, seen.exitCode]).toEqual([{ status: "ok", restart: true }, 0]);
  });

  it("counts and remembers only the cells that store history", () => {
    expect(seen.counted.map((cell) => [cell.execution_count, textOf(cell)])).toEqual([
      [1, ""],
      [1, "2"],
      [1, ""],
      [2, "4"],
    ]);
    expect(seen.tail).toEqual({ status: "ok", history: [[1, 2, "a + 3"]] });
    expect(seen.range.history).toEqual([[1, 1, "const a = 1;"]]);
    expect(seen.search.history).toEqual([[1, 2, ["a + 3", null]]]);
  });

  it("counts the cursor in code points", () => {
    expect(seen.completion).toMatchObject({
      matches: expect.arrayContaining(["fromPoints"]),
      cursor_start: 19,
      cursor_end: 24,
    });
    expect(seen.inspection.data["text/plain"]).toContain("Reads a bundled instance");
  });

  it("closes a comm, and lives through messages that are unknown, malformed or signed with another key", () => {
    expect(seen.comm).toEqual([{ type: "comm_close", comm_id: "c", data: {} }]);
    expect([seen.unknown, seen.malformed.status, textOf(seen.afterForgery)]).toEqual([[], "error", "1"]);
  });

  it("drops the cells behind an error, and loses nothing of a flood", () => {
    expect(seen.queued).toMatchObject([{ status: "error", ename: "RangeError" }, { status: "aborted" }]);
    expect(textOf(seen.flood)).toMatch(/^(\d+\n){3000}$/);
  });

  it("interrupts a solve and a wait by a message", () => {
    expect(seen.solve).toMatchObject({ status: "ok", answer: ["interrupt_reply", { status: "ok" }] });
    expect(textOf(seen.solve)).toBe("interrupt");
    expect(seen.wait).toMatchObject({ status: "error", ename: "Interrupted" });
  });

  it("sends Plotly again when the cell that held it is run again or deleted", () => {
    expect(seen.figures.map((size) => size > 3e6)).toEqual([true, false, true, true]);
  });
});
