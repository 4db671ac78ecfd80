// Packs today's build and each release, from the repository's history, and installs them as a user would.
//
// AS_TODAY=0.3.0     Checks that release against those before it, to show that a check can fail.
// RELEASES_DIR=path  Keeps the installed releases there, so that later runs start sooner.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { run } from "../package/run.js";

/** Oldest first. */
const COMMITS = { "0.1.0": "c3f3e00", "0.2.0": "641428b", "0.3.0": "89b36b5" };

const { AS_TODAY, RELEASES_DIR } = process.env;
const allVersions = Object.keys(COMMITS);
if (AS_TODAY && !allVersions.includes(AS_TODAY)) throw new Error(`${AS_TODAY} is no release`);

export const scratch = mkdtempSync(join(tmpdir(), "iterwise-releases-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function checkOut(version) {
  const folder = join(scratch, `source-${version}`);
  mkdirSync(folder);
  run("git", ["archive", "--output", `${folder}.tar`, COMMITS[version]]);
  run("tar", ["-xf", `${folder}.tar`], folder);
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
  return folder;
}

function install(source, folder) {
  mkdirSync(folder, { recursive: true });
  run("npm", ["pack", "--pack-destination", folder], source);
  const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  run("npm", ["install", "--prefix", ".", "--no-audit", "--no-fund", `./${tarball}`], folder);
  return folder;
}

function installRelease(version) {
  const folder = resolve(RELEASES_DIR ?? scratch, version);
  const isInstalled = existsSync(join(folder, "node_modules/iterwise"));
  return isInstalled ? folder : install(checkOut(version), folder);
}

/** The releases to compare with, oldest first. */
export const versions = AS_TODAY
  ? allVersions.slice(0, allVersions.indexOf(AS_TODAY))
  : allVersions;

/** For each of `versions`, a folder that has it in `node_modules`. */
export const released = new Map(versions.map((version) => [version, installRelease(version)]));

/** The same for the build that is checked. */
export const today = AS_TODAY ? installRelease(AS_TODAY) : install(".", join(scratch, "today"));

/** The releases that have what came with `version`. */
export function versionsFrom(version = allVersions[0]) {
  return versions.slice(allVersions.indexOf(version));
}

const changelog = readFileSync(join(today, "node_modules/iterwise/CHANGELOG.md"), "utf8");

/** Whether a table of the changelog has a row with `words`, for a version after `version`. */
export function isInChangelog(words, version) {
  const [later] = changelog.split(`\n## ${version}\n`);
  return later.split("\n").some((line) => line.startsWith("|") && line.includes(words));
}
