import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { benchOptions } from "./support/cases.mjs";

process.env.PCENTER_DATA ??= fileURLToPath(new URL("../../shared/instances", import.meta.url));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    resume: { type: "boolean" },
    only: { type: "string" },
    limit: { type: "string" },
    pause: { type: "string" },
    help: { type: "boolean" },
  },
});
const suites = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(".mjs", ""));
const unknown = positionals.find((name) => !suites.includes(name));
if (values.help || unknown) {
  console.log(`${unknown ? `Unknown suite "${unknown}".\n` : ""}Usage: npm run bench -- [SUITE…] [options]

Suites (default: all): ${suites.join(", ")}

  --resume         keep the cases already in bench/results, and run the rest
  --only PATTERN   run only the cases whose key matches
  --limit SECONDS  replace the suite's time limit per case
  --pause SECONDS  start no new case after this long; go on with --resume`);
  process.exit(unknown ? 2 : 0);
}

Object.assign(benchOptions, {
  resume: values.resume ?? false,
  only: new RegExp(values.only ?? ""),
  limit: values.limit && Number(values.limit),
  pauseAt: performance.now() + 1000 * Number(values.pause ?? Infinity),
});
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : suites) {
  console.log(`\n## ${name}`);
  await (await import(`./suites/${name}.mjs`)).default();
}
