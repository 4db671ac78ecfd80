import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { STAGED } from "../paths.js";
import { PURPOSES } from "../reference/purposes.js";

/** These guides lead the sidebar, in reading order. */
const FIRST = ["getting-started", "async", "pipe", "recipes", "traps"].map(
  (name) => `docs/${name}.md`,
);
const ABOUT = ["docs/performance.md", "docs/architecture.md", "CONTRIBUTING.md", "CHANGELOG.md"];

const itemOf = (path) => ({
  text: /^# (.+)/m.exec(readFileSync(join(STAGED, path), "utf8"))[1],
  link: `/${path.replace(/(index)?\.md$/, "")}`,
});

export const nav = [
  { text: "Getting started", link: "/docs/getting-started" },
  { text: "Reference", link: "/docs/reference/", activeMatch: "^/docs/reference/" },
  { text: "Pictures", link: "/pictures" },
  { text: "Playground", link: "/playground" },
];

/** A new page in docs/ appears by itself, under its title. */
export function sidebar() {
  const paths = readdirSync(STAGED, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  const guides = paths.filter((path) => /^docs\/[^/]+\.md$/.test(path) && !ABOUT.includes(path));
  const isPort = (path) => path.startsWith("docs/from-");
  const reference = (names) => names.map((name) => itemOf(`docs/reference/${name}.md`));
  return [
    {
      text: "Guides",
      items: [...new Set([...FIRST, ...guides.filter((path) => !isPort(path))])].map(itemOf),
    },
    {
      text: "Coming from",
      items: guides
        .filter(isPort)
        .map(itemOf)
        .map(({ text, link }) => ({ text: text.replace("Coming from ", ""), link })),
    },
    {
      text: "Find an operation",
      items: [...reference(["by-job", "a-to-z"]), itemOf("pictures.md")],
    },
    { ...itemOf("docs/reference/index.md"), items: reference(Object.keys(PURPOSES)) },
    {
      text: "Project",
      items: [
        { text: "Introduction", link: "/" },
        ...ABOUT.filter((path) => paths.includes(path)).map(itemOf),
      ],
    },
  ];
}
