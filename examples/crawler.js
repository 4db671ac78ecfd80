// Crawls a site of its own, four requests at a time. The site has cycles, and a page that fails.
// Usage: node examples/crawler.js [pages]
import { once } from "node:events";
import { createServer } from "node:http";
import { AsyncStream } from "iterwise";

const pageCount = Number(process.argv[2] ?? 60);

// The server keeps count, so that it can tell how it was crawled.
const requested = [];
let [open, mostOpen] = [0, 0];

const server = createServer((request, response) => {
  requested.push(request.url);
  mostOpen = Math.max(mostOpen, ++open);
  setTimeout(() => {
    open--;
    if (request.url === "/broken") response.writeHead(500).end();
    else response.end(htmlOf(Number(request.url.slice(1))));
  }, 20);
});
await once(server.listen(0, "127.0.0.1"), "listening");

function htmlOf(page) {
  const links = ["/0#top", "/broken", ...[1, 2, 3].map((n) => (3 * page + n) % pageCount)];
  return links.map((link) => `<a href="${link}">more</a>`).join("\n");
}

/** This is enough for the pages above. For those of a real site, use an HTML parser. */
function* linksIn(html, pageUrl) {
  for (const [, href] of html.matchAll(/href="([^"]*)"/g)) {
    const link = new URL(href, pageUrl);
    link.hash = "";
    if (link.origin === pageUrl.origin) yield link;
  }
}

/** An error that is thrown would end the crawl, so a page's failure is its result. */
async function visit(url, { signal, add }) {
  try {
    const response = await fetch(url, { signal });
    const html = await response.text();
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    for (const link of linksIn(html, url)) add(link);
    return { url };
  } catch (error) {
    return { url, error };
  }
}

try {
  const pages = await AsyncStream.of([new URL(`http://127.0.0.1:${server.address().port}/0`)])
    .crawl(visit, { concurrency: 4, key: (url) => url.href })
    .toArray();
  const failures = pages.filter(({ error }) => error);
  for (const { url, error } of failures) console.log(`${url.pathname} failed: ${error.message}`);
  console.log(`Crawled ${pages.length - failures.length} pages`);
} finally {
  server.close().closeAllConnections();
}

const distinct = new Set(requested).size;
console.log(
  `The server saw ${requested.length} requests for ${distinct} URLs, up to ${mostOpen} at once`,
);
