import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { OUTPUT } from "./paths.js";

/** Serves the built site on loopback, under `base` and nowhere else. */
export async function serve(base, port = 0) {
  const files = sirv(OUTPUT, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    files(request, response, () => {
      response.writeHead(404, { "content-type": "text/html" });
      response.end(readFileSync(join(OUTPUT, "404.html")));
    });
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${server.address().port}${base}` };
}
