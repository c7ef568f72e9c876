import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { vi } from "vitest";
import { runProgram } from "./package";

/** The tests drive the page of the classic Notebook, as Debian ships it. */
export const hasClassicNotebook = () =>
  /^6\./.test(spawnSync("jupyter", ["notebook", "--version"], { encoding: "utf8" }).stdout ?? "");

/** The first Python on the path need not be the one that Debian's Jupyter uses. */
export const pythonWith = (module) =>
  ["/usr/bin/python3", "python3", "python"].find(
    (name) => spawnSync(name, ["-c", `import ${module}`]).status === 0,
  );

/** A server on loopback for the notebooks in `folder`, with the kernels installed under that prefix. */
export async function startJupyter(folder, [program, ...flags] = ["jupyter", "notebook"]) {
  const token = randomUUID();
  const port = 20_000 + (process.pid % 20_000);
  const running = runProgram(
    program,
    [
      ...flags,
      "--no-browser",
      "--allow-root",
      "--ip=127.0.0.1",
      `--port=${port}`,
      `--notebook-dir=${folder}`,
    ],
    {
      env: {
        ...process.env,
        JUPYTER_TOKEN: token,
        JUPYTER_DATA_DIR: join(folder, "share", "jupyter"),
        JUPYTER_CONFIG_DIR: join(folder, "config"),
      },
    },
  );
  const announced = () => /http:\/\/127\.0\.0\.1:\d+\//.exec(running.output.stderr)?.[0];
  const address = await vi.waitUntil(() => announced() || running.child.exitCode !== null, {
    timeout: 60_000,
  });
  if (address === true) throw new Error(running.output.stderr);
  const stop = () => running.child.kill() && running;
  return { address, token, stop };
}

export async function openNotebook(page, { address, token }, name) {
  await page.goto(`${address}notebooks/${name}?token=${token}`);
  await page.waitForFunction(() => window.Jupyter?.notebook?.kernel?.info_reply?.language_info);
}

/** Replaces a cell's code, if given, and starts it. */
export function startCell(page, index, code?) {
  return page.evaluate(
    ([at, text]) => {
      const cell = Jupyter.notebook.get_cell(at) ?? Jupyter.notebook.insert_cell_at_bottom("code");
      if (text) cell.set_text(text);
      cell.execute();
    },
    [index, code],
  );
}

export async function finishedOutputs(page, index) {
  await page.waitForFunction(
    (at) => Jupyter.notebook.get_cell(at).input_prompt_number !== "*" && !Jupyter.notebook.kernel_busy,
    index,
  );
  const text = await page.evaluate(
    (at) => JSON.stringify(Jupyter.notebook.get_cell(at).toJSON().outputs),
    index,
  );
  return JSON.parse(text);
}

export async function runCell(page, index, code?) {
  await startCell(page, index, code);
  return finishedOutputs(page, index);
}

/** The content of the kernel's reply to a "complete" or "inspect" request at the end of the code. */
export function askKernel(page, request, code) {
  return page.evaluate(
    ([method, text]) =>
      new Promise((answer) =>
        Jupyter.notebook.kernel[method](text, text.length, ({ content }) => answer(content)),
      ),
    [request, code],
  );
}
