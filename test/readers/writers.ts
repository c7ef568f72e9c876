import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { ENCODERS, workbook } from "./support";

const NASTY = [
  "007",
  "__proto__",
  "</script>",
  "=1+1",
  "-x",
  'a "b"',
  "a,b;c\td|e",
  "two\nlines",
  "Zürich",
  "東京",
  "'q",
];

/** Never a bare number, which would come back as one. */
const label = fc.oneof(
  fc.constantFrom(...NASTY),
  fc.string({ unit: "grapheme-ascii", maxLength: 6 }).map((text) => `q${text}q`),
);

export const labels = (least = 1) => fc.uniqueArray(label, { minLength: least, maxLength: 7 });

export const real = (min, max) =>
  fc.oneof(
    fc.double({ min, max, noNaN: true }).map((value) => (Math.abs(value) < 1e-30 ? 0 : value)),
    fc
      .tuple(fc.integer({ min: min * 100, max: max * 100 }), fc.constantFrom(100, 1000))
      .map(([units, scale]) => units / scale),
    fc.integer({ min, max }),
  );

export const fixed = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });

/** How any text file may be saved. */
export const saving = fc.record({
  encoding: fc.constantFrom(...Object.keys(ENCODERS)),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  lastLineEnd: fc.boolean(),
  gzip: fc.boolean(),
});

export function saved(lines, { encoding, lineEnd, lastLineEnd, gzip }) {
  const bytes = ENCODERS[encoding](lines.join(lineEnd) + (lastLineEnd ? lineEnd : ""));
  return gzip ? gzipSync(bytes) : bytes;
}

export const dialect = fc.record({
  saving,
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  decimal: fc.constantFrom(".", ","),
  grouping: fc.constantFrom("", "mark", " ", "'"),
  quoteAll: fc.boolean(),
  padding: fc.constantFrom("", " "),
  separatorLine: fc.boolean(),
  title: fc.boolean(),
  blankRows: fc.boolean(),
  emptyColumns: fc.nat(2),
});

function numberText(value, { decimal, grouping }) {
  const [whole, fraction] = String(value).split(".");
  const separator = grouping === "mark" ? { ".": ",", ",": "." }[decimal] : grouping;
  return (
    whole.replace(/\B(?=(\d{3})+$)/g, whole.includes("e") ? "" : separator) +
    (fraction ? decimal + fraction : "")
  );
}

export function delimited(rows, style) {
  const { delimiter, padding } = style;
  const cellText = (cell) => {
    const text = typeof cell === "number" ? numberText(cell, style) : cell.replace(/^(?=['\s]*[=+\-@])/, "'");
    const needsQuotes = style.quoteAll || text.includes(delimiter) || /["\n]/.test(text);
    return padding + (needsQuotes ? `"${text.replaceAll('"', '""')}"` : text) + padding;
  };
  const lines = [...(style.title ? [["Survey of 2024"]] : []), ...rows].flatMap((row) => [
    row.map(cellText).join(delimiter) + delimiter.repeat(style.emptyColumns),
    ...(style.blankRows ? ["", delimiter.repeat(2)] : []),
  ]);
  return saved([...(style.separatorLine ? [`sep=${delimiter}`] : []), ...lines], style.saving);
}

/** A way to write a grid of cells: its bytes, and the options that the reader may ask for. */
export const gridWriter = fc.oneof(
  {
    weight: 10,
    arbitrary: dialect.map((style) => ({
      style,
      write: (rows) => delimited(rows, style),
      options: { decimal: style.decimal },
    })),
  },
  {
    weight: 1,
    arbitrary: fc
      .constantFrom("xlsx", "xls")
      .map((type) => ({ type, write: (rows) => workbook({ Data: rows }, type) })),
  },
  {
    weight: 1,
    arbitrary: saving.map((style) => ({
      write: (rows) => saved(JSON.stringify(rows, null, 1).split("\n"), style),
    })),
  },
);
