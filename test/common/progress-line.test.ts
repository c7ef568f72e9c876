import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { shareLine, startProgressLine, withBar } from "../../src/common/progress-line";

beforeEach(() => vi.useFakeTimers({ toFake: ["performance"] }));
afterEach(() => vi.useRealTimers());

function recordedLine() {
  const drawn = [];
  return { drawn, start: shareLine({ draw: (text) => drawn.push(text), erase: () => drawn.push("erased") }) };
}

it("shows nothing for a short job", () => {
  const { drawn, start } = recordedLine();
  const line = start();
  line.update("early", 0);
  line.finish();
  expect(drawn).toEqual([]);
});

it("gives the line to the oldest job, redraws it sparingly and erases it after the last", () => {
  const { drawn, start } = recordedLine();
  const [outer, inner] = [start(), start()];
  vi.advanceTimersByTime(1000);
  outer.update("outer", 0.1);
  outer.update("too soon", 0.1);
  vi.advanceTimersByTime(1000);
  inner.update("hidden", 0.1);
  outer.finish();
  inner.update("inner", 0.2);
  inner.finish();
  inner.finish();
  expect(drawn).toEqual(["outer", "inner", "erased"]);
});

it.each([true, false])("draws a bar on stderr only in a terminal: %s", (isTTY) => {
  const written = [];
  const stderr = { isTTY, columns: 30, write: (text) => written.push(text) };
  const spy = vi.spyOn(process, "stderr", "get").mockReturnValue(stderr);
  const line = startProgressLine();
  vi.advanceTimersByTime(1000);
  line.update("objective 127, bound 120", 0.5);
  line.finish();
  spy.mockRestore();
  expect(written).toEqual(isTTY ? [`\r${withBar("objectiv", 0.5)}\x1b[K`, "\r\x1b[K"] : []);
});
