import { expect, it } from "vitest";
import { range } from "../../src/common/numbers";
import { holm, signedRankTest } from "../../src/experiments/signed-rank";

const pValueOf = (sample) => signedRankTest(sample).pValue;

it("takes its direction from the ranks, not from the count", () => {
  expect(
    [
      [1, 2, 3, -4, -5],
      [-1, 2],
      [3, -3],
    ].map((sample) => signedRankTest(sample).direction),
  ).toEqual([-1, 1, 0]);
});

it("gives the exact p-values of two textbook samples", () => {
  // Darwin's maize, in eighths of an inch: W = 24.
  expect(pValueOf([6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75])).toBe(0.041259765625);
  // The depression scores of Hollander and Wolfe: V = 40.
  const before = [1.83, 0.5, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.3];
  const after = [0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29];
  expect(pValueOf(before.map((value, place) => value - after[place]))).toBe(0.0390625);
});

it("equals a count over all signs, with ties and zeros", () => {
  for (const sample of [[1, 1, 1, 1, 1, 1], [0, 2, -2, 3, 3, 3, -1, 5, 0, 5, 2], [4, -4], [0, 0], []]) {
    const signed = sample.filter(Boolean);
    const count = (test) => signed.filter((other) => test(Math.abs(other))).length;
    const ranks = signed
      .map(Math.abs)
      .map((size) => count((other) => other < size) + (count((other) => other === size) + 1) / 2);
    const extremity = (sign) => Math.abs(ranks.reduce((sum, rank, place) => sum + sign(place) * rank, 0));
    const seen = extremity((place) => Math.sign(signed[place]));
    const extreme = range(2 ** signed.length).filter(
      (bits) => extremity((place) => ((bits >> place) & 1 ? 1 : -1)) >= seen,
    );
    expect(pValueOf(sample)).toBeCloseTo(extreme.length / 2 ** signed.length, 12);
  }
});

it("follows the normal distribution on a large sample", () => {
  // Equal sizes make it a sign test: 5,098 of 10,000 lie 1.96 deviations from the half.
  expect(pValueOf(range(10_000).map((place) => (place < 5098 ? 1 : -1)))).toBeCloseTo(0.0499958, 6);
});

it("corrects by Holm's steps", () => {
  expect(holm([0.01, 0.04, 0.03, 0.005])).toEqual([0.03, 0.06, 0.06, 0.02]);
  expect(holm([0.6, 0.9])).toEqual([1, 1]);
});
