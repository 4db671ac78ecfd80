import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const packages = { regex: "^[^.]", message: "src/ has no dependencies, and nothing from Node." };
const indexes = { regex: "/index\\.js$", message: "Import the operation's own file." };
const streams = { regex: "/stream/", message: "Imports run one way: stream, namespaces, core." };
const aboveCore = (depth) => ({ ...streams, regex: `^(\\.\\./){${depth}}` });

const forbidImports = (files, ...patterns) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns: [packages, ...patterns] }] },
});

export default defineConfig(
  globalIgnores(["dist", "coverage", "**/node_modules"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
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
    files: ["src/core/engine/*/cursor.ts", "src/stream/stream.ts"],
    rules: {
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
    },
  },
  forbidImports("src/**/*.ts"),
  forbidImports("src/!(stream|core)/**/*.ts", indexes, streams),
  forbidImports("src/core/*.ts", aboveCore(1)),
  forbidImports("src/core/*/*.ts", aboveCore(2)),
);
