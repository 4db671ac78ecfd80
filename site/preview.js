import { serve } from "./serve.js";

const { url } = await serve("/", Number(process.env.PORT ?? 4173));
console.log(`The site is at ${url}`);
