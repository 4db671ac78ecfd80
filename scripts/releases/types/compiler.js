// Compiles files that exist only in memory, as if they were in a folder where iterwise is installed.
import { createRequire } from "node:module";
import { join, resolve } from "node:path";

export const ts = createRequire(import.meta.url)(process.env.TYPESCRIPT ?? "typescript");

/** A browser's library does not type a web stream as async iterable, and Node's does. */
const HOSTS = {
  node: { lib: ["es2022"], types: ["node"], module: "nodenext" },
  browser: { lib: ["es2022", "dom"], types: [], module: "esnext", moduleResolution: "bundler" },
};

export const hosts = Object.keys(HOSTS);

const parsed = new Map();

/** Takes the files as a list of texts, and gives them back parsed, in the same order. */
export function compile(folder, host, texts) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...HOSTS[host],
      target: "es2022",
      typeRoots: [resolve("node_modules/@types")],
      strict: true,
      declaration: true,
      skipLibCheck: true,
    },
    folder,
  );
  const paths = texts.map((_, index) => join(folder, `program${index}.mts`).replaceAll("\\", "/"));
  const disk = ts.createCompilerHost(options, true);
  const program = ts.createProgram(paths, options, {
    ...disk,
    getSourceFile(path, format) {
      const text = texts[paths.indexOf(path)];
      if (text !== undefined) return ts.createSourceFile(path, text, format, true);
      const key = `${host} ${path}`;
      if (!parsed.has(key)) parsed.set(key, disk.getSourceFile(path, format));
      return parsed.get(key);
    },
  });
  return { program, files: paths.map((path) => program.getSourceFile(path)) };
}

export function messageOf({ code, messageText }) {
  return `TS${code}: ${messageText.messageText ?? messageText}`;
}
