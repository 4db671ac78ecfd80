import { CALLS, PASSES } from "./inputs.js";
import { jobs } from "./jobs.js";

export const workloads = Object.fromEntries(
  Object.keys(jobs).map((title) => [title, { title, items: CALLS * PASSES }]),
);
