import { copyFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { installed } from "../runtimes/index.js";
import { run } from "./run.js";

const COMPILERS = {
  oldest: installed("typescript-oldest/bin/tsc"),
  own: resolve("node_modules/typescript/bin/tsc"),
  newest: installed("typescript-newest/bin/tsc"),
};

const RESOLUTIONS = {
  node16: { module: "node16", files: ["types.ts", "types.cts"] },
  bundler: { module: "esnext", files: ["types.ts"] },
};

const PLATFORMS = {
  "ES2022 alone": { lib: ["es2022"], files: [] },
  "ES2022 and DOM": { lib: ["es2022", "dom"], files: ["web.ts"] },
  // ESNext gives `Generator` the native helpers and disposal.
  "ESNext and DOM": { lib: ["esnext", "dom"], files: ["web.ts"] },
  // Node's own declarations compile on only a few versions of TypeScript.
  "ES2022 and Node": { lib: ["es2022"], types: ["node"], files: ["web.ts"], only: "own" },
};

export function testDeclarations(consumer) {
  copyFileSync(join(consumer, "types.ts"), join(consumer, "types.cts"));
  for (const [age, tsc] of Object.entries(COMPILERS)) {
    const version = run(process.execPath, [tsc, "--version"]).match(/\d+\.\d+/)[0];
    test(`TypeScript ${version} infers pipelines, and can name their types`, () => {
      const flags = "--strict --module node16 --target es2022 --declaration --outDir emitted";
      run(process.execPath, [tsc, ...flags.split(" "), "steps.ts"], consumer);
    });
    for (const [platform, { only = age }] of Object.entries(PLATFORMS)) {
      if (only !== age) continue;
      for (const resolution of Object.keys(RESOLUTIONS)) {
        test(`TypeScript ${version} compiles a consumer: ${resolution}, ${platform}`, () => {
          writeFileSync(join(consumer, "strict.json"), configFor(resolution, platform));
          run(process.execPath, [tsc, "--project", "strict.json"], consumer);
        });
      }
    }
  }
}

function configFor(moduleResolution, platform) {
  const { module, files } = RESOLUTIONS[moduleResolution];
  const { lib, types = [], files: platformFiles } = PLATFORMS[platform];
  return JSON.stringify({
    files: [...files, ...platformFiles],
    compilerOptions: {
      target: "es2022",
      module,
      moduleResolution,
      lib,
      types,
      typeRoots: [resolve("node_modules/@types")],
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      skipLibCheck: false,
      noEmit: true,
    },
  });
}
