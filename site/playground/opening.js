// How code gets into the playground: in the address, so that it can be shared and reloaded.
import { withBase } from "vitepress";

let clickedCode;

export const hashOf = (code) => `#code=${encodeURIComponent(code)}`;

export function openExamplesOnClick(router) {
  addEventListener("click", ({ target }) => {
    if (!target.matches?.(".run-example")) return;
    clickedCode = target.parentElement.querySelector("pre code").textContent;
    router.go(withBase(`/playground.html${hashOf(clickedCode)}`));
  });
}

/** Only an example of this site runs at once. Code from someone's link waits for Run. */
export function codeInAddress() {
  const code = new URLSearchParams(location.hash.slice(1)).get("code");
  return { code, isTrusted: code === clickedCode };
}
