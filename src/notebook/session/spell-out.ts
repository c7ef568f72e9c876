import type { Node } from "@tslab/typescript-for-tslab";
import { ts } from "./typescript";

/**
 * tslab turns each name from an earlier cell into a property access. It misses the variable in `{ p }`, and
 * breaks the key in `const { p: count } = …`. This writes them as `{ p: p }` and `{ "p": count }`.
 */
export function spellOutProperties(code: string): string {
  const file = ts.createSourceFile("cell.ts", code, ts.ScriptTarget.Latest);
  const pieces: string[] = [];
  let copied = 0;
  const replace = (node: Node, rewrite: (name: string) => string): void => {
    pieces.push(code.slice(copied, node.getStart(file)), rewrite(node.getText(file)));
    copied = node.end;
  };
  const visit = (node: Node): void => {
    if (ts.isShorthandPropertyAssignment(node) && node.name.text !== "__proto__") {
      replace(node.name, (name) => `${name}: ${name}`);
    } else if (ts.isBindingElement(node) && node.propertyName && ts.isIdentifier(node.propertyName)) {
      replace(node.propertyName, (name) => `"${name}"`);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return pieces.join("") + code.slice(copied);
}
