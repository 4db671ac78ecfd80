// The build that Node gets for `import "iterwise"`.
export * from "../dist/node/index.js";
