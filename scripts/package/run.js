import { spawnSync } from "node:child_process";

const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

/** Returns what the command prints, or throws with all of its output. */
export function run(command, args, cwd = ".", moreEnv = {}) {
  const options = { cwd, env: { ...env, ...moreEnv }, encoding: "utf8", timeout: 600_000 };
  const { error, status, stdout, stderr } = spawnSync(command, args, options);
  if (error) throw error;
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}
