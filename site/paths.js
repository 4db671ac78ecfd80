import { fileURLToPath } from "node:url";

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

export const ROOT = folder("../");
/** The Markdown that VitePress reads. Written anew by each build. */
export const STAGED = folder("staged/");
export const OUTPUT = folder("dist/");
