import { Application, Converter } from "typedoc";
import { describeDeclaration } from "./declarations.js";

/**
 * TypeDoc's model of the exports, and for each signature and type its code as it stands in src/.
 * An export without a doc comment, or a link that leads nowhere, makes the process fail at its end.
 */
export async function readProject() {
  const app = await Application.bootstrap({
    entryPoints: ["src/index.ts"],
    readme: "none",
    disableSources: true,
    excludeExternals: true,
    excludeProtected: true,
    // `tsc` reports these.
    skipErrorChecking: true,
    validation: { notDocumented: true, invalidLink: true, notExported: false },
    requiredToBeDocumented: ["Function", "Variable", "Class", "Method", "Interface", "TypeAlias"],
    logLevel: "Warn",
  });
  const written = new Map();
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, ({ checker }, signature, node) => {
    if (node?.parameters) written.set(signature, describeDeclaration(node, checker));
  });
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const node = context.getSymbolFromReflection(reflection)?.declarations?.[0];
    if (node && reflection.parent.isProject())
      written.set(reflection, describeDeclaration(node, context.checker));
  });
  const project = await app.convert();
  app.validate(project);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
  return { project, written };
}
