// The body of a stream's page: a table for each job, the overview, and a section for each method.
import { examplesOf, oneLinerOf, proseOf, purposeOf } from "./comments.js";
import { argumentsOf, entriesOf } from "./entries.js";
import { jobsOf } from "./jobs.js";
import { linkTo } from "./layout.js";
import { anchorOf, inline, table } from "./markdown.js";
import { sectionOf } from "./sections.js";

export async function streamPage(stream, written) {
  const entries = entriesOf(stream, written);
  checkExamples(stream, entries);
  const jobs = jobsOf(entries);
  return [
    jobs.map(({ title }) => `[${title}](${anchorOf(title)})`).join(" · "),
    jobs.map(({ title, about, entries }) => [
      `## ${title}`,
      about,
      table(["Method", "Purpose", "Example"], entries.map(rowOf)),
    ]),
    "## Overview",
    proseOf(stream.comment),
    await Promise.all(entries.map((entry) => sectionOf(entry, noteOn(entry)))),
  ];
}

/** The method of `Stream` whose example serves for one of `AsyncStream`. */
function syncMethodOf({ name, parent, project }) {
  return parent.name === "Stream" ? undefined : project.getChildByName(["Stream", name]);
}

function checkExamples(stream, entries) {
  const names = entries
    .filter(({ member, comment }) => !oneLinerOf(comment) && !syncMethodOf(member))
    .map(({ member }) => `${stream.name}.${member.name}`);
  if (names.length > 0) throw new Error(`Add an @example of one line to ${names.join(", ")}`);
}

const linkToSync = (member) => linkTo(syncMethodOf(member), `\`Stream.${member.name}\``);

function rowOf(entry) {
  const { member, comment } = entry;
  const example = oneLinerOf(comment);
  return [
    linkTo(member, inline(`${member.name}(${argumentsOf(entry)})`)),
    purposeOf(comment),
    example ? inline(example) : `See ${linkToSync(member)}`,
  ];
}

function noteOn({ member, comment }) {
  return examplesOf(comment).length === 0 && `For an example, see ${linkToSync(member)}.`;
}
