import type { DanfoFrame, DanfoSeries } from "./danfo-types";

export type Frame = DanfoFrame | DanfoSeries;

type Method = (this: Frame, ...given: unknown[]) => unknown;
type Class = { prototype: object };

/** danfo keeps row numbers and labels in the same index, so this remembers the frames whose rows it numbered. */
const numbered = new WeakSet<object>();

/** Whether the index holds something that a table must show. Row numbers do not, also after a sort or a filter. */
export function hasLabels(frame: Frame): boolean {
  return frame.index.some((label) => typeof label !== "number" || !numbered.has(frame));
}

/** `outcome` is the frame that a method returns, or else the one that it was called on. */
type Effect = (outcome: Frame, call: { given: unknown[]; wasNumbered: boolean }) => void;

function after({ prototype }: Class, name: string, effect: Effect): void {
  const methods = prototype as Record<string, Method>;
  const method = methods[name];
  methods[name] = function (...given) {
    const wasNumbered = numbered.has(this);
    const result = method.apply(this, given) as Frame | undefined;
    effect(result?.$isSeries === undefined ? this : result, { given, wasNumbered });
    return result;
  };
}

function methodsOf({ prototype }: Class): string[] {
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return members.flatMap(([name, { value }]) =>
    typeof value === "function" && name !== "constructor" ? name : [],
  );
}

/** danfo's own would count "007" as 7, and "12 High St" as 12. */
function valueCounts(this: DanfoSeries): DanfoSeries {
  const groups: Record<string, { label: string | number; count: number }> = Object.create(null);
  for (const value of this.values as unknown[]) {
    const text = String(value);
    groups[text] ??= { label: Number.isFinite(value) ? (value as number) : text, count: 0 };
    groups[text].count++;
  }
  const found = Object.values(groups);
  const Series = this.constructor as typeof DanfoSeries;
  return new Series(
    found.map(({ count }) => count),
    { index: found.map(({ label }) => label) },
  );
}

/** Makes danfo's methods hand on what `hasLabels` needs to know. */
export function trackLabels(danfo: Record<"NDframe" | "DataFrame" | "Series", Class>): void {
  const [numbers, labels]: Effect[] = [(frame) => numbered.add(frame), (frame) => numbered.delete(frame)];
  after(danfo.NDframe, "$setIndex", (frame, call) => (call.given[0] ? labels : numbers)(frame, call));
  after(danfo.NDframe, "$resetIndex", numbers);
  for (const kind of [danfo.DataFrame, danfo.Series]) {
    for (const name of methodsOf(kind))
      after(kind, name, (frame, { wasNumbered }) => wasNumbered && numbered.add(frame));
    after(kind, "setIndex", labels);
    after(kind, "resetIndex", numbers);
  }
  Object.assign(danfo.Series.prototype, { valueCounts });
}
