import { codeOf, figure, itemDrawer, leavesOf, row } from "./items.js";
import { recordItems } from "./record.js";

export function drawRows(picture) {
  const output = recordItems(picture);
  const draw = itemDrawer(Object.values(picture.inputs));
  const unused = leavesOf(picture.inputs).filter((item) => !leavesOf(output).includes(item));
  const items = (values, faded) =>
    `<div class="items">${values.map((value) => draw(value, faded)).join(" ")}</div>`;
  return figure(codeOf(picture), [
    ...Object.entries(picture.inputs).map(([name, values]) => row(name, items(values, unused))),
    row("yields", items(output)),
  ]);
}
