// The three ways into the reference: by namespace, by job and by name.
import { slug } from "github-slugger";
import { examplesOf, purposeOf } from "./comments.js";
import { jobsOf } from "./jobs.js";
import { inline, link, table } from "./markdown.js";
import { commentOf, membersOf, ownersOf } from "./model.js";
import { PURPOSES } from "./purposes.js";

const jumpsTo = (titles) => titles.map((title) => `[${title}](#${slug(title)})`).join(" · ");

export function contentsPage() {
  const rows = Object.entries(PURPOSES).map(([name, about]) => [`[${name}](${name}.md)`, about]);
  return [
    "# Reference",
    "Find an operation [by job](by-job.md), [from A to Z](a-to-z.md), or by namespace:",
    table(["Page", "Contents"], rows),
    "The functions of every namespace but `collect` and `random` can also be imported from the " +
      'root, as in `import { zip } from "iterwise"`. A function whose name ends in `Async` is the ' +
      "async version of the one without. What all operations have in common is in " +
      "[Guarantees and limits](../guarantees.md).",
  ];
}

export function jobsPage(context, project) {
  const owners = ownersOf(project);
  const jobs = jobsOf(owners.get("Stream"));
  const isAsyncOnly = ({ name }) => !owners.get("Stream").getChildByName([name]);
  for (const job of jobsOf(owners.get("AsyncStream"))) {
    const methods = job.methods.filter(isAsyncOnly);
    const shared = jobs.find(({ title }) => title === job.title);
    if (shared) shared.methods.push(...methods);
    else jobs.push({ ...job, methods });
  }
  const rowOf = (method) => [
    link(context, method, isAsyncOnly(method) ? `AsyncStream.${method.name}` : method.name),
    functionOf(context, method),
    `${purposeOf(context, method)}<br>${inline(oneLineExampleOf(method))}`,
  ];
  return [
    "# By job",
    "The methods of a stream, each with the function that it stands for. Functions without a " +
      "method are on the [pages of the namespaces](README.md).",
    jumpsTo(jobs.map(({ title }) => title)),
    jobs.map(({ title, about, methods }) => [
      `## ${title}`,
      about,
      table(["Method", "Function", "Purpose and example"], methods.map(rowOf)),
    ]),
  ];
}

/** The function that a method's comment refers to with "See". */
function functionOf(context, method) {
  const { summary } = commentOf(method);
  const see = summary.find((part, at) => part.target && /See\s$/.test(summary[at - 1]?.text));
  return see ? link(context, see.target, see.text) : "";
}

function oneLineExampleOf(method) {
  const code = examplesOf(method)
    .map((example) => /^```ts\n(.+)\n```$/.exec(example.trim())?.[1])
    .find(Boolean);
  if (!code) throw new Error(`Add an @example of one line to ${method.getFullName()}`);
  return code;
}

export function alphabeticalPage(context, project) {
  const owners = ownersOf(project);
  const members = Object.keys(PURPOSES).flatMap((name) => membersOf(owners.get(name)));
  const names = [...new Set(members.map(({ name }) => name))].sort(new Intl.Collator("en").compare);
  const initialOf = (name) => name[0].toUpperCase();
  const initials = [...new Set(names.map(initialOf))];
  const itemOf = (name) => {
    const places = members.filter((member) => member.name === name);
    return `- \`${name}\`: ${places.map((each) => link(context, each, each.parent.name)).join(", ")}`;
  };
  return [
    "# A to Z",
    "Every function, method, class and type, with the pages that describe it.",
    jumpsTo(initials),
    initials.map((initial) => [
      `## ${initial}`,
      names
        .filter((name) => initialOf(name) === initial)
        .map(itemOf)
        .join("\n"),
    ]),
  ];
}
