// Compares today's build with each release. A result may differ only where the changelog says so.
// Each part also runs alone. builds.js has the options.
import "./programs.js";
import "./endings.js";
import "./types.js";
