import Slugger from "github-slugger";
import { BaseRouter, PageKind } from "typedoc";
import { membersOf, ownersOf } from "./model.js";

/** One folder, with a page for each namespace and stream, and the anchors that GitHub makes. */
export class FlatRouter extends BaseRouter {
  buildPages(project) {
    this.fullUrls.set(project, "README.md");
    const indexes = ["README.md", "by-job.md", "a-to-z.md"];
    return [
      ...indexes.map((url) => ({ url, kind: PageKind.Index, model: project })),
      ...[...ownersOf(project).values()].map((owner) => this.buildPage(owner)),
    ];
  }

  buildPage(owner) {
    const url = `${owner.name}.md`;
    const slugger = new Slugger();
    this.fullUrls.set(owner, url);
    for (const member of membersOf(owner)) this.place(member, url, slugger.slug(member.name));
    return { url, kind: PageKind.Reflection, model: owner };
  }

  /** A link to a part of an entry, such as one overload, leads to the entry. */
  place(reflection, url, anchor) {
    this.fullUrls.set(reflection, `${url}#${anchor}`);
    this.anchors.set(reflection, anchor);
    reflection.traverse((child) => this.place(child, url, anchor));
  }
}
