import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { namespaces } from "./scripts/namespaces.js";

/** Each layer of the core may import those after it, and the two files at the core's top. */
const LAYERS = ["engine", "host", "containers", "values", "arguments"];
const ABOVE_CORE = ["stream", "pipe", ...namespaces];

const packages = { regex: "^[^.]", message: "src/ has no dependencies, and nothing from Node." };
const indexes = { regex: "/index\\.js$", message: "Import the operation's own file." };
const foreignInternals = {
  regex: "^\\.\\./.*/internal/",
  message: "What two namespaces need belongs in the core.",
};
const outOf = (folders) => ({
  regex: `(^|/)(${folders.join("|")})/`,
  message: `Imports run one way: stream, namespaces, then the core's ${LAYERS.join(", ")}.`,
});

const forbidImports = (files, ...patterns) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns: [packages, ...patterns] }] },
});

export default defineConfig(
  globalIgnores(["**/dist", "coverage", ".stryker-tmp", "**/node_modules"]),
  globalIgnores(["site/dist", "site/staged", "site/.vitepress/{cache,.temp}"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
  {
    files: [
      "site/{playground,test,.vitepress/theme}/**",
      "site/search/markFound.js",
      "examples/browser/*",
    ],
    languageOptions: { globals: globals.browser },
  },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: {
      "import-x/no-cycle": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      // Errors from sources and callbacks pass through as they are, whatever they are.
      "@typescript-eslint/only-throw-error": ["error", { allowThrowingUnknown: true }],
      "@typescript-eslint/prefer-promise-reject-errors": ["error", { allowThrowingUnknown: true }],
    },
  },
  {
    // These classes do inherit the members that their interfaces add, through the prototype.
    files: ["src/core/engine/*/cursor.ts", "src/stream/*.ts"],
    rules: {
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
    },
  },
  forbidImports("src/**/*.ts"),
  forbidImports("src/stream/**/*.ts", {
    regex: `/(${namespaces.join("|")})/internal/`,
    message: "A method calls a public function.",
    allowTypeImports: true,
  }),
  forbidImports("src/!(stream|core)/**/*.ts", indexes, foreignInternals, outOf(["stream"])),
  forbidImports("src/pipe/steps/*.ts", indexes, outOf(["stream"]), {
    ...foreignInternals,
    regex: "^\\.\\./\\.\\./.*/internal/",
    allowTypeImports: true,
  }),
  forbidImports("src/pipe/index.ts", foreignInternals, outOf(["stream"])),
  forbidImports("src/core/*.ts", indexes, outOf([...ABOVE_CORE, ...LAYERS])),
  LAYERS.map((layer, at) =>
    forbidImports(
      `src/core/${layer}/**/*.ts`,
      indexes,
      outOf([...ABOVE_CORE, ...LAYERS.slice(0, at)]),
    ),
  ),
);
