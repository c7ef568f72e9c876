const SIGNS = new Map([
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
  ["<", "\\textless{}"],
  [">", "\\textgreater{}"],
  ["|", "\\textbar{}"],
  ["`", "\\textasciigrave{}"],
  ["ʻ", "‘"],
  ["ʼ", "’"],
]);

/** Each character with its command, from a text such as "≤le ≥ge". */
function commands(list: string): [string, string][] {
  return list.split(/\s+/).map((entry) => [entry[0], `\\${entry.slice(1)}`]);
}

const MATH = new Map([
  ...commands(`∞infty ≤le ≥ge ≠ne ≈approx ∑sum
    αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho ςvarsigma
    σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`),
  ["−", "-"],
  ["′", "'"],
]);

/** pdfLaTeX reads these, but has them only in the font encoding T1. */
const IN_T1 = new Map([
  ...[..."ĄąĘęĮįŲųǪǫ"].map((letter): [string, string] => [letter, "\\k"]),
  ...commands(`ÐDH ðdh ÞTH þth ĐDJ đdj ŊNG ŋng «guillemetleft »guillemetright ‹guilsinglleft ›guilsinglright
    ‚quotesinglbase „quotedblbase`),
]);

/** What else pdfLaTeX sets without a package. */
const BUILT_IN = /(?![ĦħĸĿŀŉŦŧſ])[ -~\u00a0-ſǍ-ǔȘ-ț‐-―‘’“”†‡•…‰€№™←-↓]/;

export function escapeLatex(text: string): string {
  const asMath = (signs: string): string =>
    [...signs].every((sign) => MATH.has(sign))
      ? `$${[...signs].map((sign) => MATH.get(sign)).join("")}$`
      : signs;
  return (
    text
      .normalize()
      .replace(/[\p{Cc}\u2000-\u200a\u2028\u2029\u202f]+/gu, " ")
      .replace(/[\\~^<>|`ʻʼ&%$#_{}]/g, (sign) => SIGNS.get(sign) ?? `\\${sign}`)
      .replace(/-(?=-)/g, "-{}")
      // A Greek word stays text.
      .replace(/\p{Script=Greek}+|\P{ASCII}/gu, asMath)
      // At the start of a row, these would be read as arguments of the line break before it.
      .replace(/^\s*[[*]/, "{}$&")
  );
}

/** The lines that go before escaped text: they lend pdfLaTeX the letters that it lacks, or name the engine that has them. */
export function latexPreface(escaped: string): string[] {
  const signs = [...new Set(escaped)];
  const lent = [...new Set(signs.flatMap((sign) => IN_T1.get(sign) ?? []))].map(
    (command) =>
      `\\ProvideTextCommandDefault{${command}}{\\UseText${command === "\\k" ? "Accent" : "Symbol"}{T1}{${command}}}%`,
  );
  const foreign = signs.filter((sign) => !BUILT_IN.test(sign) && !IN_T1.has(sign));
  if (foreign.length === 0) return lent;
  return [`% Needs LuaLaTeX or XeLaTeX, and a font with ${foreign.slice(0, 12).join(" ")}`, ...lent];
}
