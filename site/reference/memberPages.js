// The page of a namespace or a stream: a summary, then a section for each member.
import { slug } from "github-slugger";
import { ReflectionKind } from "typedoc";
import { borrowedExample } from "./asyncExamples.js";
import { proseOf, purposeOf } from "./comments.js";
import { jobsOf } from "./jobs.js";
import { folded, inline, link, table } from "./markdown.js";
import { flatExports, isStream, membersOf } from "./model.js";
import { PURPOSES } from "./purposes.js";
import { argumentsOf, declarationsOf, signatureBlock } from "./signatures.js";
import { renamedSteps, stepLineOf } from "./steps.js";
import { supportingTypes, typeLinksOf } from "./supportingTypes.js";

/** Overloads that take more characters than this are folded. */
const LONGEST_UNFOLDED = 360;

export function modulePage(context, module) {
  const members = membersOf(module);
  const rows = members.map((member) => [
    link(context, member),
    inline(argumentsOf(member)),
    purposeOf(context, member),
  ]);
  return [
    titleOf(module),
    importsOf(context, module, members),
    table(["Name", "Arguments", "Purpose"], rows),
    members.map((member) => sectionOf(context, member)),
    supportingTypes(module),
  ];
}

export function pipePage(context, module) {
  return [
    titleOf(module),
    'Every root function whose first argument is its data is in `"iterwise/pipe"` under the same ' +
      "name, without that argument: `map(f)(data)` is `map(data, f)`. Its entry has a line that shows " +
      "the step. [Pipelines](../pipe.md) is the guide.",
    membersOf(module).map((member) => sectionOf(context, member)),
    "## Steps with further inputs",
    "These are named as the methods of a stream are. The data is the function's first input.",
    renamedSteps(context),
    supportingTypes(module),
  ];
}

export function streamPage(context, stream) {
  const jobs = jobsOf(stream);
  const rowOf = (method) => [link(context, method, callOf(method)), purposeOf(context, method)];
  return [
    titleOf(stream),
    proseOf(context, stream),
    jobs.map(({ title }) => `[${title}](#${slug(title)})`).join(" · "),
    jobs.map(({ title, about, methods }) => [
      `## ${title}`,
      about,
      table(["Method", "Purpose"], methods.map(rowOf)),
    ]),
    membersOf(stream).map((method) => sectionOf(context, method)),
    supportingTypes(stream),
  ];
}

const callOf = (method) => inline(`${method.name}(${argumentsOf(method)})`);

function titleOf({ name }) {
  if (!PURPOSES[name]) throw new Error(`Add ${name} to site/reference/purposes.js`);
  return [`# ${name}`, `${PURPOSES[name]} [All pages](README.md).`];
}

function importsOf(context, { name, project }, members) {
  if (name === "root") return 'Import these from `"iterwise"`.';
  const namespace = `the namespace \`${name}\` from \`"iterwise"\``;
  const absent = members.filter((member) => flatExports.get(member.name) !== member);
  if (absent.length === members.length) {
    return `Import ${namespace}, or the functions by name from \`"iterwise/${name}"\`.`;
  }
  const names = absent.map((member) => inline(member.name)).join(" and ");
  const rootExport = (name) => flatExports.get(name) ?? project.getChildByName(["root", name]);
  const elsewhere = names && link(context, rootExport(absent[0].name), "another page");
  return (
    `Import the functions by name from \`"iterwise"\` or \`"iterwise/${name}"\`, or import ${namespace}.` +
    (names && ` The root's ${names} are on ${elsewhere}.`)
  );
}

function sectionOf(context, member) {
  const codes = declarationsOf(member);
  const isLong = codes.length > 1 && codes.join("").length > LONGEST_UNFOLDED;
  return [
    `## ${member.name}`,
    proseOf(context, member),
    stepLineOf(member),
    isStream(member.parent) && borrowedExample(context, member),
    isLong ? folded(`${codes.length} overloads`, signatureBlock(codes)) : signatureBlock(codes),
    typeLinksOf(context, member),
    member.kindOf(ReflectionKind.Class) && methodsOf(context, member),
  ];
}

function methodsOf(context, owner) {
  const methods = membersOf(owner);
  const rows = methods.map((method) => [callOf(method), purposeOf(context, method)]);
  const codes = methods.flatMap((method) => declarationsOf(method));
  return (
    methods.length > 0 && [
      table(["Method", "Purpose"], rows),
      folded("Signatures", signatureBlock(codes)),
    ]
  );
}
