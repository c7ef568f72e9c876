import { Dice, range } from "./dice.mjs";
import { mediumQuestions, tinyQuestions } from "./questions.mjs";
import { SPACES } from "./spaces.mjs";
import { allPlans, drawTrial, instanceSource, isValid, optimumOf, scoreOf } from "./trial.mjs";
import { problemSource, VARIANTS } from "./variants.mjs";

/**
 * Compares the product's distances with the oracle's, and then takes them over, since a last bit can decide a tie.
 * Gives what is wrong.
 */
function adoptDistances(product, trial) {
  const { clients, sites, table, noise = 0 } = trial;
  const instance = product.evaluate(trial.source({}));
  let fault;
  for (const client of range(clients)) {
    for (const site of range(sites)) {
      const [own, given] = [table[client][site], instance.distance(client + 1, site + 1)];
      if (own !== given && !(Math.abs(own - given) <= 1e-12 * Math.min(own, given) + noise)) {
        fault ??= `the distance from ${client + 1} to ${site + 1} is ${own}, not ${given}`;
      }
      table[client][site] = given;
    }
  }
  if (trial.legs && !trial.separate) trial.legs = table;
  return fault;
}

/** Runs numbered trials on a product. Each follows from the seed and its number alone. */
export class Fuzz {
  comparisons = 0;
  disagreements = [];
  /** Counts and seconds by topic. */
  tallies = new Map();

  constructor(product, { seed = 0, variants, spaces, mediumEvery = 400, onReport = () => {} } = {}) {
    const offered = product.evaluate("fromMatrix([[0]])");
    this.variants = variants ?? Object.keys(VARIANTS).filter((name) => name in offered);
    this.spaces = spaces ?? Object.keys(SPACES).filter((kind) => (SPACES[kind].needs ?? "center") in offered);
    Object.assign(this, { product, seed, mediumEvery, onReport });
  }

  tally = (topic, seconds = 0) => {
    const [count, before] = this.tallies.get(topic) ?? [0, 0];
    this.tallies.set(topic, [count + 1, before + seconds]);
  };

  async runTrial(number) {
    const dice = new Dice(this.seed, number);
    const medium = number % this.mediumEvery === this.mediumEvery - 1;
    const size = medium ? Math.round(30 * 10 ** (dice.fraction() ** 2)) : dice.between(3, 10);
    const [name, kind] = [dice.pick(this.variants), dice.pick(this.spaces)];
    const lowered = this.product.lowerThresholds(new Dice(number, this.seed), dice.pick([0, 0.5, 0.9]));
    const trial = drawTrial(dice, {
      name,
      kind,
      size,
      adopt: (drawn) => adoptDistances(this.product, drawn),
    });
    if (!trial) return;
    trial.endless = lowered.some(({ endless }) => endless.includes(name));
    const lines = [`const instance = ${instanceSource(trial)};`, `const problem = ${problemSource(trial)};`];
    if (lowered.length > 0)
      lines.unshift(
        `// As a large problem in ${lowered.map((each) => each.name).join(", ")}. --trial ${number} repeats it.`,
      );
    const report = (verdict, topic, fault, call) => {
      const found = {
        verdict,
        number,
        name,
        kind,
        topic,
        fault,
        source: [...lines, ...(call ? [call] : [])].join("\n"),
      };
      if (verdict === "disagreement") this.disagreements.push(found);
      else this.tally(verdict);
      this.onReport(found);
    };
    if (trial.distanceFault) return report("disagreement", "distance", trial.distanceFault);
    const plans = trial.tiny ? allPlans(trial) : undefined;
    const names = {};
    try {
      names.instance = this.product.evaluate(instanceSource(trial));
      names.problem = this.product.evaluate(problemSource(trial), names);
    } catch (error) {
      const planted = isValid(trial, trial.planted) ? scoreOf(trial, trial.planted) : Infinity;
      const known = plans ? optimumOf(trial, plans) : planted;
      if (error.name === "InputError" && known === Infinity) return;
      return report("disagreement", "posing", `a plan has ${known}, but it throws: ${error.message}`);
    }
    const questions = plans
      ? tinyQuestions(dice, trial, names.problem, plans)
      : mediumQuestions(dice, trial, names.problem, this.tally);
    for (const question of questions) await this.compare(trial, question, names, report);
  }

  async compare(trial, question, names, report) {
    const { topic, judge, settles, mayRefuse } = question;
    const call = `await ${question.call};${question.proofAlone ? " // with the search switched off" : ""}`;
    const started = performance.now();
    try {
      const answer = await this.product.ask(question, names);
      const fault = judge(answer);
      if (fault) report("disagreement", topic, fault, call);
      else if (trial.endless) this.tally("without a proof");
      else if (settles?.(answer) === false) report("unproved", topic, "it did not finish", call);
      else if (trial.tiny && answer.stoppedBy === "time") report("slow", topic, "stopped by time", call);
    } catch (error) {
      const refused = ["InputError", "LimitError"].includes(error.name) && error.message.includes(mayRefuse);
      if (refused) return;
      report("disagreement", topic, `it throws: ${error.message}`, call);
    }
    this.comparisons++;
    const seconds = (performance.now() - started) / 1000;
    for (const each of [trial.name, trial.kind, trial.tiny ? "tiny" : "medium", topic])
      this.tally(each, seconds);
  }
}
