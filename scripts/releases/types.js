// Compiles programs against today's declarations and each release's: those of test/releases/types.js,
// and calls that are generated from the exports.
//
// TYPESCRIPT=path  Uses the compiler in that folder.
import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { changes } from "../../test/releases/typeChanges.js";
import { programs } from "../../test/releases/types.js";
import { isInChangelog, released, today, versions } from "./builds.js";
import { callsOf, keyOf } from "./types/calls.js";
import { compile, hosts, messageOf } from "./types/compiler.js";
import { exportsOf } from "./types/exports.js";

const EXAMPLES_SHOWN = 8;

test("types: written programs", async (t) => {
  const todays = errorsOfPrograms(today);
  const earlier = new Map(versions.map((each) => [each, errorsOfPrograms(released.get(each))]));
  for (const program of programs) {
    await t.test(program.title, () => {
      assert.deepEqual(todays.get(program), []);
      for (const [version, errors] of earlier) {
        const found = errors.get(program);
        const fails = program.failsOn?.includes(version) ?? false;
        assert.equal(found.length > 0, fails, `On ${version}: ${found[0] ?? "it compiles"}`);
      }
    });
  }
});

test("types: generated calls", async (t) => {
  const builds = [...released.values(), today].map((folder) => {
    const exported = exportsOf(folder);
    return { folder, imports: exported.imports, calls: callsOf(exported) };
  });
  const current = builds.pop();
  const everyCall = [current, ...builds].flatMap(({ calls }) => calls);
  const calls = [...new Map(everyCall.map((call) => [keyOf(call), call])).values()];
  // Today's build takes twice as long as a release, since its declarations are written too.
  const halves = [calls.slice(0, calls.length / 2), calls.slice(calls.length / 2)];
  const [first, second, ...earlier] = await Promise.all([
    ...halves.map((half) => outcomesOf({ ...current, calls: half, needsNames: true })),
    ...builds.map(outcomesOf),
  ]);
  const todays = [...first, ...second];
  const byKey = new Map(todays.map((call) => [keyOf(call), call]));
  const failed = new Set();

  const expectNone = (title, faults, explain) =>
    t.test(title, () => {
      for (const fault of faults) failed.add(keyOf(fault));
      if (faults.length > 0) assert.fail(report(faults, explain));
    });

  const compiling = new Set(todays.filter(({ error }) => !error).map(({ name }) => name));
  const uncalled = todays.filter(({ name }) => !compiling.has(name));
  await expectNone("each function and method has a call that compiles", uncalled, (c) => c.error);
  const unnamed = todays.filter((call) => call.unnamed);
  await expectNone("each result can be named from outside", unnamed, (call) => call.unnamed);

  for (const [index, version] of versions.entries()) {
    const differing = earlier[index]
      .filter(({ error }) => !error)
      .map((call) => ({ ...byKey.get(keyOf(call)), was: call.type }))
      .filter((call) => call.type !== call.was && !isAnnounced(call, version));
    await expectNone(
      `what compiles against ${version} still does`,
      differing.filter(({ error }) => error),
      ({ error }) => error,
    );
    await expectNone(
      `a type differs from ${version} only where the changelog says so`,
      differing.filter(({ error }) => !error),
      ({ was, type }) => `was ${was}\n  is  ${type}`,
    );
  }
  const valid = todays.filter(({ error }) => !error).length;
  t.diagnostic(`${calls.length} calls, of which ${valid} compile. ${failed.size} fail the check.`);
});

/** The programs that import only a subpath are compiled apart, so that nothing loads the root. */
function errorsOfPrograms(folder) {
  const errors = new Map(programs.map((program) => [program, []]));
  for (const host of hosts) {
    for (const hasRoot of [true, false]) {
      const group = programs.filter(
        ({ code, only = host }) => only === host && code.includes('"iterwise"') === hasRoot,
      );
      const texts = group.map(({ code }) => code);
      const { program, files } = compile(folder, host, texts);
      for (const [index, file] of files.entries()) {
        const found = [
          ...program.getSyntacticDiagnostics(file),
          ...program.getSemanticDiagnostics(file),
          ...program.getDeclarationDiagnostics(file),
        ];
        errors.get(group[index]).push(...found.map((error) => `${host}: ${messageOf(error)}`));
      }
    }
  }
  return errors;
}

async function outcomesOf(workerData) {
  const worker = new Worker(new URL("./types/outcomes.js", import.meta.url), { workerData });
  const [outcomes] = await once(worker, "message");
  return workerData.calls.map((call, index) => ({ ...call, ...outcomes[index] }));
}

/** A call may have several changes. Those that can be undone in the text of its type are, first. */
function isAnnounced(call, version) {
  const announced = changes.filter(
    ({ from, row }) => from.includes(version) && isInChangelog(row, version),
  );
  const type = announced.reduce((text, { undo }) => (text && undo ? undo(text) : text), call.type);
  return type === call.was || announced.some(({ covers }) => covers?.(call));
}

/** One example for each kind of source. */
function report(faults, explain) {
  const examples = [...new Map(faults.toReversed().map((call) => [call.kind, call])).values()];
  const names = new Set(faults.map(({ name }) => name));
  return [
    `${faults.length} calls of ${names.size} functions and methods, such as:`,
    ...examples.slice(0, EXAMPLES_SHOWN).map((call) => `${keyOf(call)}\n  ${explain(call)}`),
  ].join("\n");
}
