import { MarkdownTheme } from "typedoc-plugin-markdown";
import { alphabeticalPage, contentsPage, jobsPage } from "./indexPages.js";
import { paragraphs } from "./markdown.js";
import { modulePage, pipePage, streamPage } from "./memberPages.js";
import { isStream } from "./model.js";

const NOTICE = "<!-- Generated from the doc comments in src/ by `npm run docs`. -->";

const TEMPLATES = {
  "README.md": contentsPage,
  "by-job.md": jobsPage,
  "a-to-z.md": alphabeticalPage,
  "pipe.md": pipePage,
};

/** The plugin's own layout has a heading for each parameter, which would run to ten times the length. */
export class CompactTheme extends MarkdownTheme {
  render(page) {
    const template = TEMPLATES[page.url] ?? (isStream(page.model) ? streamPage : modulePage);
    return `${paragraphs(NOTICE, template(this.getRenderContext(page), page.model))}\n`;
  }

  getNavigation() {
    return [];
  }
}
