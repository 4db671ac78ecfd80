import ts from "typescript";
import { exportsOf } from "./program.js";

/** Every export needs a doc comment with an example, and the public members of a class a comment. */
export function gapsIn(program, file) {
  const checker = program.getTypeChecker();
  const isDescribed = (symbol) => symbol.getDocumentationComment(checker).length > 0;
  const hasExample = (symbol) =>
    symbol
      .getJsDocTags(checker)
      .some(
        ({ name, text }) => name === "example" && ts.displayPartsToString(text).includes("```ts"),
      );

  function membersOf(symbol) {
    if (!(symbol.flags & ts.SymbolFlags.Class) || symbol.name.endsWith("Error")) return [];
    const sides = [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)];
    return sides.flatMap((side) => side.getProperties()).filter(isPublic);
  }

  return exportsOf(program, file).flatMap((exported) => {
    const { name } = exported;
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.ValueModule) return [];
    // A deprecated name is documented where it is exported, or else as what it stands for.
    const documented = [exported, symbol];
    if (!documented.some(isDescribed)) return [`${name} has no doc comment`];
    if (!documented.some(hasExample)) return [`${name} has no example`];
    const bare = membersOf(symbol).filter((member) => !isDescribed(member));
    return bare.map((member) => `${name}.${member.name} has no doc comment`);
  });
}

/** Members named by a symbol belong to a protocol, and need no comment. */
function isPublic({ valueDeclaration }) {
  if (!valueDeclaration || ts.isComputedPropertyName(valueDeclaration.name)) return false;
  // What a built-in base class brings is documented with the language.
  if (valueDeclaration.getSourceFile().isDeclarationFile) return false;
  if (ts.isPrivateIdentifier(valueDeclaration.name)) return false;
  return !(
    ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  );
}
