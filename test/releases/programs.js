// Users' programs, which `npm run check:releases` runs on today's build and on each released one.
//
// title    What the program does.
// run      Takes the library and the folder that it is installed in, and returns the program's result.
// gives    The right result. Without it, the builds only have to agree.
// since    The first release that has what it uses.
// needsPackage  It runs only on an installed package, and not on the source.
// differs  For each release whose result is another: words from the changelog's row that says so.
import cleanup from "./cleanup.js";
import deadlines from "./deadlines.js";
import hosts from "./hosts.js";
import owners from "./owners.js";
import pipelines from "./pipelines.js";
import restored from "./restored.js";
import reviewed from "./reviewed.js";
import standIns from "./standIns.js";
import values from "./values.js";

export const programs = [
  ...owners,
  ...values,
  ...cleanup,
  ...pipelines,
  ...hosts,
  ...restored,
  ...reviewed,
  ...deadlines,
  ...standIns,
];
