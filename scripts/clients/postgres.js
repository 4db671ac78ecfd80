// A PostgreSQL server of the tests' own, on loopback.
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../package/run.js";

/** Debian keeps the server's programs off the PATH. */
const DEBIAN = "/usr/lib/postgresql";

function runAsServer(program, args, folder) {
  const version = existsSync(DEBIAN) && readdirSync(DEBIAN).at(-1);
  const path = version ? join(DEBIAN, version, "bin", program) : program;
  // The server refuses to run as root.
  if (process.getuid?.() !== 0) return run(path, args, folder);
  return run("runuser", ["-u", "postgres", "--", path, ...args], folder);
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a server that lives as long as this process, and returns how to connect to it. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), "iterwise-postgres-"));
  chmodSync(folder, 0o777);
  const port = await freePort();
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off`;
  runAsServer("initdb", ["-D", "data", "-U", "tests", "-A", "trust", "--no-sync"], folder);
  runAsServer("pg_ctl", ["-D", "data", "-l", "log", "-o", options, "-w", "start"], folder);
  process.on("exit", () => {
    runAsServer("pg_ctl", ["-D", "data", "-m", "immediate", "stop"], folder);
    rmSync(folder, { recursive: true });
  });
  return { host: "127.0.0.1", port, user: "tests", database: "postgres" };
}
