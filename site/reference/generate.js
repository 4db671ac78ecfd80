import { join } from "node:path";
import { Application } from "typedoc";
import { load as markdown, MarkdownPageEvent } from "typedoc-plugin-markdown";
import { namespaces } from "../../scripts/namespaces.js";
import { ROOT } from "../paths.js";
import { recordJobs } from "./jobs.js";
import { arrangeByNamespace } from "./model.js";
import { recordNodes } from "./nodes.js";
import { FlatRouter } from "./router.js";
import { formatSignatures } from "./signatures.js";
import { CompactTheme } from "./theme.js";

/** Runs TypeDoc. Throws on a warning, such as that of a `{@link}` that leads nowhere. */
export async function generate(folder) {
  const app = await Application.bootstrapWithPlugins({
    // The root comes last, so that what it shares with a namespace belongs to the namespace.
    entryPoints: [...namespaces.map((name) => `${name}/index.ts`), "pipe/pipe.ts", "index.ts"].map(
      (path) => posix(join(ROOT, "src", path)),
    ),
    tsconfig: join(ROOT, "tsconfig.json"),
    plugin: [markdown, arrangeByNamespace, recordJobs, recordNodes],
    out: folder,
    router: "flat",
    theme: "compact",
    readme: "none",
    disableSources: true,
    excludeExternals: true,
    excludeProtected: true,
    // `tsc` reports these.
    skipErrorChecking: true,
    validation: { invalidLink: true, notExported: false },
    logLevel: "Warn",
  });
  app.renderer.defineRouter("flat", FlatRouter);
  app.renderer.defineTheme("compact", CompactTheme);
  app.renderer.on(MarkdownPageEvent.END, (page) => page.preWriteAsyncJobs.push(formatSignatures));

  const project = await app.convert();
  app.validate(project);
  await app.generateOutputs(project);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) {
    throw new Error("TypeDoc reported the problems above.");
  }
}

const posix = (path) => path.replaceAll("\\", "/");
