import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import manifest from "../../package.json";
import { PLACEHOLDER, transformHtml, vitePlugin } from "../pages/anyBase.js";
import { extendMarkdown } from "../pages/markdown.js";
import { nav, sidebar } from "../pages/navigation.js";
import { OUTPUT, ROOT, STAGED } from "../paths.js";
import { searchWithoutHistory } from "../search/history.js";
import { searchOptions } from "../search/options.js";

export default defineConfig({
  title: manifest.name,
  description: manifest.description,
  srcDir: STAGED,
  outDir: OUTPUT,
  base: PLACEHOLDER,
  transformHtml,
  // A server shows this page at any depth, where the relative links of VitePress's own would break.
  buildEnd: () => copyFileSync(join(ROOT, "site/pages/404.html"), join(OUTPUT, "404.html")),
  // links/check.js does this, and checks anchors too.
  ignoreDeadLinks: true,
  // Without an icon, browsers ask for one outside the base path.
  head: [["link", { rel: "icon", href: "data:," }]],
  // The reference is large, and every page links to all of it.
  router: { prefetchLinks: false },
  markdown: {
    // Results are comments, and these themes give comments enough contrast.
    theme: { light: "github-light-default", dark: "github-dark-default" },
    anchor: { slugify: slug },
    attrs: { disable: true },
    config: extendMarkdown,
  },
  themeConfig: {
    nav,
    sidebar: sidebar(),
    search: { provider: "local", options: searchOptions },
  },
  vite: {
    plugins: [vitePlugin, searchWithoutHistory],
    resolve: {
      alias: {
        "iterwise/pipe": join(ROOT, manifest.exports["./pipe"].module),
        iterwise: join(ROOT, manifest.module),
      },
    },
    build: { target: "es2022", chunkSizeWarningLimit: 1000 },
  },
});
