const STATED_RESULT = /\/\/ (=>|throws) /;
const OTHER_PACKAGE = /^import\b[^;]*?"(?!iterwise[/"])[^"]*";|\b(import|require)\(/m;
const NODE_OR_NETWORK = /\b(process\.|Buffer\b|setImmediate\(|fetch\()/;

/** Whether a block of code is a whole example that needs nothing but the library. */
export const isRunnable = (code) =>
  STATED_RESULT.test(code) && !OTHER_PACKAGE.test(code) && !NODE_OR_NETWORK.test(code);
