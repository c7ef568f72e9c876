type Awaiting<Method> = Method extends (...given: infer Given) => infer Value
  ? (...given: Given) => Promise<Value>
  : never;

/** A promise that also offers some methods of its value, so that a chain needs one `await`. */
export type Pending<Value, Names extends keyof Value> = Promise<Value> & {
  readonly [Name in Names]: Awaiting<Value[Name]>;
};

/** A method chains on the promise only when called, so a failure rejects just the promise that the user holds. */
export function pending<Value, Names extends keyof Value>(
  promise: Promise<Value>,
  names: readonly Names[],
): Pending<Value, Names> {
  for (const name of names) {
    const value = (...given: unknown[]): Promise<unknown> =>
      promise.then((settled) => (settled[name] as (...given: unknown[]) => unknown)(...given));
    Object.defineProperty(promise, name, { value });
  }
  return promise as Pending<Value, Names>;
}
