import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";

// These run in a process of their own, outside jest's sandbox: their faults are crashes and hangs.
const node = process.env.SCENARIO_NODE ?? process.execPath;
const folder = mkdtempSync(join(tmpdir(), "iterwise-scenarios-"));
afterAll(() => rmSync(folder, { recursive: true }));

const scenarios = readdirSync(join(__dirname, "scenarios")).filter((name) => name !== "world.js");

test.each(scenarios)("%s passes on real streams, processes and servers", (name) => {
  const outfile = join(folder, name);
  const entryPoints = [join(__dirname, "scenarios", name)];
  buildSync({ entryPoints, outfile, bundle: true, platform: "node", packages: "external" });
  const { status, stdout, stderr } = spawnSync(
    node,
    ["--expose-gc", "--test-reporter=tap", outfile],
    {
      encoding: "utf8",
      env: { ...process.env, NODE_PATH: resolve("node_modules") },
      timeout: 50_000,
    },
  );
  const failures = stdout.match(/^ *not ok[^]*?^ *(stack:|\.\.\.)/gm) ?? [];
  const warnings = stderr.match(/(?<!Experimental)Warning.*/g) ?? [];
  expect({ failures, warnings, status }).toEqual({ failures: [], warnings: [], status: 0 });
  expect(stdout).toMatch(/^# pass [1-9]/m);
});
