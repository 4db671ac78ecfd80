import { joining } from "./joining.js";
import { sequencing } from "./sequencing.js";
import { zipping } from "./zipping.js";

export const operations = [...zipping, ...sequencing, ...joining];
