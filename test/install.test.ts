import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, it } from "vitest";
import { build, root, runProgram, temporaryFolder, writeNotebook } from "./support/package";
import { itNeeding } from "./support/public-data";

const TIMEOUT_MS = 400_000;
const folder = temporaryFolder();
// npm hands its settings to scripts, and a user's own shell has none of them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);
Object.assign(env, {
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
});

async function run(cwd, program, ...args) {
  const { code, stdout, stderr } = await runProgram(program, args, { cwd, env });
  expect(code, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
  return stdout.trim();
}

const USE = `
load("us-capitals").center({ p: 3 }).solve().then((plan) => {
  const table = plan.facilities();
  const offline = plan.plot().toHTML().length > 3e6;
  console.log([plan.status, table.shape[0], table instanceof DataFrame, offline, load === other.load].join());
});`;

async function installAndUse(name, source) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  await run(project, "npm", "install", source);
  writeFileSync(
    join(project, "use.cjs"),
    `const other = require("pcenter"), { load, DataFrame } = other;${USE}`,
  );
  writeFileSync(
    join(project, "use.mjs"),
    `import { load, DataFrame } from "pcenter"; import { createRequire } from "node:module";
    const other = createRequire(import.meta.url)("pcenter");${USE}`,
  );
  for (const script of ["use.cjs", "use.mjs"]) {
    expect(await run(project, process.execPath, script)).toBe("optimal,3,true,true,true");
  }
  return project;
}

beforeAll(build);

it("keeps download addresses out of the lock file", () => {
  expect(readFileSync(join(root, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});

it("loads no heavy library until it is used", async () => {
  const script = 'require("pcenter"); console.log(Object.keys(require.cache).join("\\n"))';
  const loaded = (await run(root, process.execPath, "--eval", script)).split("\n");
  expect(loaded).toContain(join(root, "dist", "bundle", "index.js"));
  expect(
    loaded.filter((path) => /[\\/](danfo|highs|plotly\.js|playwright|tslab|xlsx)[^\\/]*[\\/]/.test(path)),
  ).toEqual([]);
});

it("installs from npm pack, with its types and its command", { timeout: TIMEOUT_MS }, async () => {
  const archive = (await run(root, "npm", "pack", "--pack-destination", folder)).split("\n").at(-1);
  const project = await installAndUse("packed", join(folder, archive));

  const typed = 'import { load } from "pcenter"; export const rows: number = load("x").table().shape[0];';
  for (const file of ["typed.cts", "typed.mts"]) writeFileSync(join(project, file), typed);
  const compiler = join(root, "node_modules", "typescript", "bin", "tsc");
  const flags = "--noEmit --strict --skipLibCheck --module node16 --types node".split(" ");
  await run(project, process.execPath, compiler, ...flags, "typed.cts", "typed.mts");

  // The notebook lies outside the project, so the kernel must bring the package and Node's types.
  const cells = [
    'const problem = load("us-capitals").center({ p: 3 });',
    "const table = await problem.solve().facilities();",
    "console.log(table.shape[0])",
  ];
  writeNotebook(join(folder, "far.ipynb"), cells);
  await run(project, join(project, "node_modules", ".bin", "pcenter"), "run", "../far.ipynb");
  expect(readFileSync(join(project, "reports", "far.html"), "utf8")).toContain('<pre class="stdout">3</pre>');
});

itNeeding(existsSync(join(root, ".git")), "needs a git clone")(
  "installs from a git address",
  async () => {
    const repository = join(folder, "repository");
    const files = await run(root, "git", "ls-files", "--cached", "--others", "--exclude-standard");
    for (const file of files.split("\n").filter((name) => existsSync(join(root, name)))) {
      cpSync(join(root, file), join(repository, file));
    }
    const git = (...args) =>
      run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", ...args);
    await git("init");
    await git("add", ".");
    await git("commit", "--no-gpg-sign", "--message", "The working tree");
    await installAndUse("cloned", `git+${pathToFileURL(repository)}`);
  },
  TIMEOUT_MS,
);
