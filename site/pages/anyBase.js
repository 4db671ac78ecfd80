// VitePress 1 writes its base path into the build. So it gets a placeholder, and the hooks here
// turn each use of that into a relative path, or into the base that the page finds at run time.

export const PLACEHOLDER = "/__base__/";

const RUNTIME_BASE = "window.__VP_SITE_DATA__.base";

export const vitePlugin = {
  name: "any-base",
  config: (_, { isSsrBuild }) => ({
    define: isSsrBuild ? {} : { "import.meta.env.BASE_URL": RUNTIME_BASE },
    experimental: { renderBuiltUrl: (_, { ssr }) => (ssr ? undefined : { relative: true }) },
  }),
  transform(code, id) {
    // This module exports the search index as one string, with the address of each hit.
    if (!id.endsWith("@localSearchIndexroot")) return undefined;
    return { code: `${code}.replaceAll("${PLACEHOLDER}", ${RUNTIME_BASE})`, map: null };
  },
};

export function transformHtml(html, _, { page }) {
  const toRoot = "../".repeat(page.split("/").length - 1) || "./";
  // The sidebar outlives the page, as the router changes the address without a load. So its links
  // are made absolute while the address is still the one that they are relative to.
  const script = `<script>
    ${RUNTIME_BASE} = new URL("${toRoot}", location).pathname;
    for (const link of document.querySelectorAll("a[href^='.']")) link.href = link.href;
  </script>`;
  return html.replaceAll(PLACEHOLDER, toRoot).replace("</body>", `${script}</body>`);
}
