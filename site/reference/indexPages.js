// The three ways into the reference: by namespace, by job and by name.
import { slug } from "github-slugger";
import { examplesOf, functionBehind, purposeOf } from "./comments.js";
import { jobsOf } from "./jobs.js";
import { inline, link, table } from "./markdown.js";
import { isStream, isType, membersOf, ownersOf } from "./model.js";
import { PURPOSES } from "./purposes.js";
import { optionTypes } from "./supportingTypes.js";

const WITHOUT_METHOD = "Functions without a method";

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
    "The methods of [`Stream`](Stream.md) and [`AsyncStream`](AsyncStream.md), each with the " +
      "function that it stands for, and then the functions that have no method.",
    jumpsTo([...jobs.map(({ title }) => title), WITHOUT_METHOD]),
    jobs.map(({ title, about, methods }) => [
      `## ${title}`,
      about,
      table(["Method", "Function", "Purpose and example"], methods.map(rowOf)),
    ]),
    `## ${WITHOUT_METHOD}`,
    functionsWithoutMethod(
      context,
      owners,
      jobs.flatMap(({ methods }) => methods),
    ),
  ];
}

/** A table for each namespace. An async version goes without saying. */
function functionsWithoutMethod(context, owners, methods) {
  const listed = new Set(methods.map(functionBehind));
  const modules = Object.keys(PURPOSES).map((name) => owners.get(name));
  return modules
    .filter((owner) => !isStream(owner))
    .map((module) => {
      const isAsyncVersion = ({ name }) =>
        name.endsWith("Async") && module.getChildByName([name.slice(0, -5)]);
      const rows = membersOf(module)
        .filter((member) => !isType(member) && !listed.has(member) && !isAsyncVersion(member))
        .map((member) => [link(context, member), purposeOf(context, member)]);
      return rows.length > 0 && [`### ${module.name}`, table(["Name", "Purpose"], rows)];
    });
}

function functionOf(context, method) {
  const target = functionBehind(method);
  return target ? link(context, target, `${target.parent.name}.${target.name}`) : "";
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
  const entries = [
    ...members.map((each) => ({ name: each.name, link: link(context, each, each.parent.name) })),
    ...[...owners.values()]
      .filter(isStream)
      .map((each) => ({ name: each.name, link: link(context, each) })),
    ...optionTypes(project).map(({ name, page, url }) => ({ name, link: `[${page}](${url})` })),
  ];
  const names = [...new Set(entries.map(({ name }) => name))].sort(new Intl.Collator("en").compare);
  const initialOf = (name) => name[0].toUpperCase();
  const initials = [...new Set(names.map(initialOf))];
  const itemOf = (name) => {
    const places = entries.filter((entry) => entry.name === name);
    return `- \`${name}\`: ${places.map((each) => each.link).join(", ")}`;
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
