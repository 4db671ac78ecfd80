const STATED_RESULT = /\/\/ (=>|throws) /;
const OTHER_PACKAGE = /^import\b[^;]*?"(?!iterwise[/"])[^"]*";|\b(import|require)\(/m;
const NODE = /\b(process\.|Buffer\b|setImmediate\()/;

const usesNetwork = (code) => /\bfetch\(/.test(code) && !/(const|function) fetch\b/.test(code);

/** Whether a block of code is a whole example that needs nothing but the library. */
export const isRunnable = (code) =>
  STATED_RESULT.test(code) && !OTHER_PACKAGE.test(code) && !NODE.test(code) && !usesNetwork(code);
