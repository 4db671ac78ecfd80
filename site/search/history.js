const PUSH = "window.history.pushState(null, '', null)";

/** A Vite plugin. VitePress's search box adds an entry to the history that it never takes back. */
export const searchWithoutHistory = {
  name: "search-without-history",
  enforce: "pre",
  transform(code, id) {
    if (!id.endsWith("/VPLocalSearchBox.vue")) return undefined;
    if (!code.includes(PUSH))
      this.error("The search box has changed. Is this plugin still needed?");
    return { code: code.replace(PUSH, ""), map: null };
  },
};
