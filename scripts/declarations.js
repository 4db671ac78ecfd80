// Adds declarations to dist/. They mirror src/, once for each module format.
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, rmSync } from "node:fs";

const command = "tsc --noEmit false --declaration --emitDeclarationOnly --outDir dist/types";
const { status } = spawnSync(command, { shell: true, stdio: "inherit" });

// A user's compiler names a type by `iterwise/types` only if it has loaded that. Every path loads this file.
appendFileSync("dist/types/core/types.d.ts", 'import "../types.js";\n');

for (const format of ["esm", "cjs"]) cpSync("dist/types", `dist/${format}`, { recursive: true });
rmSync("dist/types", { recursive: true });
process.exitCode = status ?? 1;
