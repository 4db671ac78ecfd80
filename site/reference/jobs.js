// The methods of a stream by job. Each class that a stream mixes in is one job, its `@category`.
import { Converter, ReflectionKind, TypeScript as ts } from "typedoc";
import { isStream, membersOf } from "./model.js";

const CREATING = { title: "Creating", about: "Static methods that start a stream." };
const OWN = {
  title: "Extending and sharing",
  about: "Steps of your own, and further uses of one source.",
};

/** In the order of conversion, which is that of the stream's `extends` clause. */
const jobOfMethod = new Map();

/** A TypeDoc plugin. The compiler knows which class declares a method; TypeDoc's model does not. */
export function recordJobs({ converter }) {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, method) => {
    if (!method.kindOf(ReflectionKind.Method) || !isStream(method.parent)) return;
    if (!/^\w+$/.test(method.name)) return;
    const { parent } = context.getSymbolFromReflection(method).declarations[0];
    const isOwn = parent.name.text === method.parent.name;
    jobOfMethod.set(method, method.flags.isStatic ? CREATING : isOwn ? OWN : describe(parent));
  });
}

function describe(group) {
  const category = ts.getJSDocTags(group).find(({ tagName }) => tagName.text === "category");
  if (!category) throw new Error(`Add a @category to the doc comment of ${group.name.text}`);
  return {
    title: ts.getTextOfJSDocComment(category.comment),
    about: ts.getTextOfJSDocComment(category.parent.comment),
  };
}

/** `{ title, about, methods }` for each job of a stream. */
export function jobsOf(stream) {
  const all = [...jobOfMethod].filter(([{ parent }]) => parent === stream).map(([, job]) => job);
  const byTitle = new Map([CREATING, ...all].map((job) => [job.title, job]));
  const ordered = [...[...byTitle.values()].filter((job) => job !== OWN), OWN];
  return ordered.map((job) => ({
    ...job,
    methods: membersOf(stream).filter((method) => jobOfMethod.get(method).title === job.title),
  }));
}
