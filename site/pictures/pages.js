import { drawRows } from "./drawRows.js";
import { drawTimeline } from "./drawTimeline.js";
import { codeOf } from "./items.js";
import { concurrency, time, timedMerges } from "./timed.js";
import { joins, merges, windowsAndChunks, zips } from "./untimed.js";

const TOPICS = [
  ["Zips", zips, drawRows],
  ["Windows and chunks", windowsAndChunks, drawRows],
  ["Joins", joins, drawRows],
  ["Merges", merges, drawRows],
  ["Merges in time", timedMerges, drawTimeline],
  ["Time", time, drawTimeline],
  ["Concurrency", concurrency, drawTimeline],
];

const INTRODUCTION = `# Pictures

Items in and items out. Each picture is drawn by running the code above it, the timed ones on a fake
clock. An item has the colour of its input, and a faded one is not in the result. On a time line, an
item's left edge marks the moment when it is ready or yielded.`;

/** Adds each picture to its entry in the reference, and a page that has them all. */
export async function addPictures(files) {
  const gallery = [INTRODUCTION];
  for (const [topic, pictures, draw] of TOPICS) {
    gallery.push(`## ${topic}`);
    for (const picture of pictures) {
      // The picture is of the first operation that its code names.
      const [, namespace, name] = /\b(multi|single|flow)\.(\w+)\(/.exec(codeOf(picture));
      const path = `docs/reference/${namespace}.md`;
      const html = await draw(picture);
      files.set(path, insertBeforeExample(files.get(path), name, html));
      const heading = `### [${name}](${path}#${name.toLowerCase()})`;
      gallery.push(...(gallery.includes(heading) ? [] : [heading]), html);
    }
  }
  files.set("pictures.md", `${gallery.join("\n\n")}\n`);
}

function insertBeforeExample(page, name, html) {
  const entry = page.indexOf(`\n## ${name}\n`);
  if (entry < 0) throw new Error(`The reference has no entry for ${name}. Run \`npm run docs\`.`);
  const example = page.indexOf("\n```", entry);
  return `${page.slice(0, example)}\n${html}\n${page.slice(example)}`;
}
