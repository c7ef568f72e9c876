import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { isPosix, runProgram } from "./package";

const USE = `
load("us-capitals").center({ p: 3 }).solve().then((plan) => {
  const table = plan.facilities();
  const offline = plan.plot().toHTML().length > 3e6;
  console.log([plan.status, table.shape[0], table instanceof DataFrame, offline, load === other.load].join());
});`;

/** A user's own project. `tools` is another one, whose Node and npm come first on the path. */
export function emptyProject(folder, tools?) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  return projectAt(folder, tools);
}

export function projectAt(folder, tools?) {
  // npm hands its settings to scripts, and a user's own shell has none of them.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|execpath|node_execpath|config_(local_)?prefix)/.test(name),
  );
  const env = Object.fromEntries(own);
  Object.assign(env, {
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    npm_config_fund: "false",
  });
  if (tools) env.PATH = join(tools.folder, "node_modules", ".bin") + delimiter + env.PATH;

  /** On Windows npm is a batch file, which needs a shell. */
  const attempt = (program, ...args) =>
    isPosix
      ? runProgram(program, args, { cwd: folder, env })
      : runProgram([program, ...args.map((word) => `"${word}"`)].join(" "), [], {
          cwd: folder,
          env,
          shell: true,
        });

  async function run(program, ...args) {
    const { code, stdout, stderr } = await attempt(program, ...args);
    expect(code, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
    return stdout.trim();
  }

  /** Solves, tabulates and plots, by `require` and by `import`. */
  async function use() {
    writeFileSync(
      join(folder, "use.cjs"),
      `const other = require("pcenter"), { load, DataFrame } = other;${USE}`,
    );
    writeFileSync(
      join(folder, "use.mjs"),
      `import { load, DataFrame } from "pcenter"; import { createRequire } from "node:module";
      const other = createRequire(import.meta.url)("pcenter");${USE}`,
    );
    for (const script of ["use.cjs", "use.mjs"])
      expect(await run("node", script)).toBe("optimal,3,true,true,true");
  }

  return { folder, attempt, run, use };
}
