import { createRequire } from "node:module";
import { join, sep } from "node:path";
import { root } from "./package";

// The kernel's compiler, since the project's own has no JavaScript API.
const ts = createRequire(require.resolve("tslab"))("@tslab/typescript-for-tslab");

const dist = join(root, "dist") + sep;
const isOurs = (node) => {
  const file = join(node.getSourceFile().fileName);
  return file.startsWith(dist) && !file.startsWith(join(dist, "danfo"));
};

function isPublic(symbol) {
  const [declaration] = symbol.declarations ?? [];
  return (
    declaration !== undefined &&
    isOurs(declaration) &&
    !symbol.name.startsWith("__@") &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !symbol.getJsDocTags().some(({ name }) => name === "internal")
  );
}

/**
 * What the built declarations make public: the `exports`, and as `members` every method, option and field that they
 * lead to. A member's `owners` are the exports and calls by which it is reached.
 */
export function publicNames() {
  const entry = join(dist, "index.d.ts");
  const program = ts.createProgram([entry], { lib: ["lib.es2022.d.ts"], types: [], strict: true });
  const checker = program.getTypeChecker();
  const aliases = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const exported = aliases.map((alias) => checker.getAliasedSymbol(alias));
  const members = new Map();

  function visitMembers(type, owners, seen) {
    for (const member of type.getProperties().filter(isPublic)) {
      const [declaration] = member.declarations;
      const known = members.get(declaration) ?? { name: member.name, owners: new Set() };
      members.set(declaration, { name: known.name, owners: new Set([...known.owners, ...owners]) });
      visit(checker.getTypeOfSymbol(member), [...owners, member.name], seen);
    }
  }

  function visit(type, owners, seen) {
    // An exported class is visited under its own name.
    if (seen.includes(type) || type.symbol?.flags & ts.SymbolFlags.Class) return;
    const inner = [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []),
      ...type
        .getCallSignatures()
        .flatMap((call) => [
          ...call.parameters.map((given) => checker.getTypeOfSymbol(given)),
          call.getReturnType(),
        ]),
    ];
    for (const each of inner) visit(each, owners, [...seen, type]);
    if (type.flags & ts.TypeFlags.Object) visitMembers(type, owners, [...seen, type]);
  }

  for (const symbol of exported) {
    if (symbol.flags & ts.SymbolFlags.Class) {
      visitMembers(checker.getDeclaredTypeOfSymbol(symbol), [symbol.name], []);
    } else if (symbol.flags & ts.SymbolFlags.Function) {
      visit(checker.getTypeOfSymbol(symbol), [symbol.name], []);
    }
  }
  return { exports: aliases.map(({ name }) => name), members: [...members.values()] };
}
