const tsconfig = {
  target: "ES2022",
  module: "CommonJS",
  isolatedModules: true,
  esModuleInterop: true,
  useDefineForClassFields: false,
};

export default {
  roots: ["<rootDir>/src", "<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": ["ts-jest", { tsconfig }] },
  moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
  collectCoverageFrom: ["src/**/*.ts"],
  maxWorkers: "100%",
  testTimeout: 60_000,
};
