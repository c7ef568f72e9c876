import { format } from "node:util";
import { vi } from "vitest";
import { runProgram } from "../../src/cli/program";

/** Like `runCommand`, but in this process, which is many times quicker. */
export async function runHere(words, cwd) {
  const output = { stdout: "", stderr: "" };
  const collect =
    (name, ending) =>
    (...parts) => {
      output[name] += (ending ? format(...parts) : parts[0]) + ending;
      return true;
    };
  const spies = [
    vi.spyOn(console, "log").mockImplementation(collect("stdout", "\n")),
    vi.spyOn(console, "error").mockImplementation(collect("stderr", "\n")),
    ...["stdout", "stderr"].map((name) =>
      vi.spyOn(process[name], "write").mockImplementation(collect(name, "")),
    ),
  ];
  const [home, listeners] = [process.cwd(), process.listeners("SIGINT")];
  process.chdir(cwd);
  try {
    await runProgram(words);
    return { code: process.exitCode ?? 0, ...output };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
    for (const listener of process.listeners("SIGINT"))
      if (!listeners.includes(listener)) process.off("SIGINT", listener);
  }
}
