// Reads and rewrites the text of syntax trees.
import ts from "typescript";

/** Gives the text that stands for a node, or `undefined` to go on into its children. */
export type Rewrite = (node: ts.Node) => string | undefined;

export function textOf(node: ts.Node, rewrite: Rewrite = () => undefined): string {
  const replacement = rewrite(node);
  if (replacement !== undefined) return replacement;
  const source = node.getSourceFile().text;
  let text = "";
  let position = node.getStart();
  node.forEachChild((child) => {
    text += source.slice(position, child.getStart()) + textOf(child, rewrite);
    position = child.end;
  });
  return text + source.slice(position, node.end);
}

/** The node and everything in it. */
export function nodesIn(node: ts.Node): ts.Node[] {
  const nodes = [node];
  node.forEachChild((child) => void nodes.push(...nodesIn(child)));
  return nodes;
}

export function isReferenceTo(node: ts.Node, name: string): node is ts.TypeReferenceNode {
  return ts.isTypeReferenceNode(node) && node.typeName.getText() === name;
}

export function mentions(node: ts.Node | undefined, name: string): boolean {
  return node !== undefined && nodesIn(node).some((each) => isReferenceTo(each, name));
}

export function docCommentOf(node: ts.Node): string | undefined {
  return ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.getText();
}
