import { inBrowser } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { defineAsyncComponent } from "vue";
import { openExamplesOnClick } from "../../playground/opening.js";
import { markFound } from "../../search/markFound.js";
import "./chart.css";
import "./pages.css";
import "./pictures.css";

const Playground = defineAsyncComponent(() => import("../../playground/Playground.vue"));

export default {
  extends: DefaultTheme,
  enhanceApp({ app, router }) {
    app.component("Playground", Playground);
    if (!inBrowser) return;
    openExamplesOnClick(router);
    router.onAfterRouteChange = markFound;
    addEventListener("hashchange", markFound);
  },
};
