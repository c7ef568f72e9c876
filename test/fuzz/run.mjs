import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { Fuzz } from "./fuzz.mjs";
import { hasCbc } from "./oracles/cbc.mjs";
import { Product } from "./product.mjs";

const LONGEST_SOURCE = 3000;
const list = (text) => text.split(",");
const options = new Command("npm run fuzz --")
  .description("Compares pcenter with brute force, CBC and planted plans on seeded random problems.")
  .option("--seconds <n>", "how long to run; by default 60, or until the comparisons are made", Number)
  .option("--comparisons <n>", "stop after so many answers have been judged", Number)
  .option("--seed <n>", "another seed gives other trials", Number, 0)
  .option("--trial <n>", "run this trial alone, and print all of its source", Number)
  .option("--variants <names>", "only these, such as center,hardening", list)
  .option("--spaces <names>", "only these kinds of distance, such as plane,graph", list)
  .option("--medium-every <n>", "one trial in so many has 30 to 300 points", Number, 400)
  .option("--build <folder>", "the built pcenter to test", fileURLToPath(new URL("../..", import.meta.url)))
  .option("--verbose", "also print what stayed unproved, and the count and time of every topic")
  .parse()
  .opts();

const printed = new Map();
function onReport({ verdict, number, name, kind, topic, fault, source }) {
  if (verdict !== "disagreement" && !options.verbose) return;
  const key = `${verdict} ${name} ${topic} ${fault.replace(/[\d.,e+-]+/g, "")}`;
  printed.set(key, (printed.get(key) ?? 0) + 1);
  if (printed.get(key) > 1) return;
  const whole = source.length <= LONGEST_SOURCE || options.trial !== undefined;
  console.log(`\n${verdict} in trial ${number} (${name}, ${kind}, ${topic}): ${fault}`);
  console.log(whole ? source : `Add --trial ${number} for its source.`);
}

process.removeAllListeners("warning");
const fuzz = new Fuzz(new Product(options.build), { ...options, onReport });
const { missingThresholds } = fuzz.product;
if (missingThresholds.length > 0)
  console.log(`This build lacks the thresholds ${missingThresholds.join(", ")}.`);
const { comparisons = Infinity, seconds = comparisons < Infinity ? Infinity : 60, trial } = options;
const started = performance.now();
const elapsed = () => (performance.now() - started) / 1000;
if (trial !== undefined) await fuzz.runTrial(trial);
for (let number = 0; trial === undefined && fuzz.comparisons < comparisons && elapsed() < seconds; number++) {
  await fuzz.runTrial(number);
}

const countOf = (topic) => fuzz.tallies.get(topic)?.[0] ?? 0;
const times = [...fuzz.tallies].map(([topic, [count, spent]]) => `${topic} ${count} (${spent.toFixed(1)} s)`);
if (options.verbose) console.log(`\n${times.sort().join(", ")}`);
console.log(
  `\n${fuzz.comparisons} comparisons in ${elapsed().toFixed(0)} s (${(process.cpuUsage().user / 1e6).toFixed(0)} s of CPU) with seed ${options.seed}: ` +
    `${fuzz.disagreements.length} disagreements, and ${countOf("unproved")} tiny cases left unproved. ` +
    `${countOf("medium")} had 30 to 300 points; ${hasCbc ? `CBC checked ${countOf("checked by CBC")} proofs` : "CBC is not installed"}.`,
);
process.exit(fuzz.disagreements.length > 0 ? 1 : 0);
