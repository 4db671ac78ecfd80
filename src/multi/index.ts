export { zip, zipAsync } from "./zip.js";
