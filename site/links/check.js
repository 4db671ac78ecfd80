// Fails if the built site, or the folder that is given, has a dead link.
import { OUTPUT } from "../paths.js";
import { deadLinks } from "./deadLinks.js";

const faults = deadLinks(process.argv[2] ?? OUTPUT);
console.log(faults.join("\n") || "No dead links.");
if (faults.length > 0) process.exitCode = 1;
