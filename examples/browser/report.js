// Shows the five customers who paid most. index.html has the command that bundles this.
import * as collect from "iterwise/collect";
import { aggregateBy, distinct, filter, limit, pipe, sortBy, toArray } from "iterwise/pipe";

const orders = [
  { id: 1, customer: "Ada", total: 120, paid: true },
  { id: 2, customer: "Alan", total: 80, paid: true },
  { id: 3, customer: "Grace", total: 300, paid: false },
  { id: 4, customer: "Edsger", total: 45, paid: true },
  { id: 4, customer: "Edsger", total: 45, paid: true },
  { id: 5, customer: "Ada", total: 60, paid: true },
  { id: 6, customer: "Barbara", total: 210, paid: true },
  { id: 7, customer: "Grace", total: 95, paid: true },
  { id: 8, customer: "Donald", total: 20, paid: true },
];

const best = pipe(
  orders,
  filter((order) => order.paid),
  distinct((order) => order.id),
  aggregateBy(
    (order) => order.customer,
    collect.sum((order) => order.total),
  ),
  sortBy({ by: ([, total]) => total, descending: true }),
  limit(5),
  toArray(),
);

for (const cells of best) {
  const row = document.querySelector("tbody").insertRow();
  for (const text of cells) row.insertCell().textContent = text;
}
