// A sales report over generated orders: joined, grouped and collected in one pass, with none kept.
import { collect, math, multi, random, reduce, single, Stream } from "iterwise";

const ORDERS = 400_000;
const CUSTOMERS = 2_000;
const REGIONS = ["North", "East", "South", "West", "Overseas"];
const PRICES = { kettle: 3499, lamp: 5250, mug: 899, rug: 12900, stool: 4475, vase: 2199 };

// Seeded, so that every run gives the same report.
const rng = random.seeded(7);
const pick = (choices) => choices[Math.floor(rng() * choices.length)];

const customers = Stream.ofRange(CUSTOMERS)
  .map((id) => ({ id, name: `customer ${id}`, region: pick(REGIONS) }))
  .toArray();

// One order in 21 names a customer who is not on file, and the join drops it.
const products = Object.keys(PRICES);
const orders = single.map(random.integers(0, CUSTOMERS + 99, ORDERS, rng), (customerId) => {
  const product = pick(products);
  const cents = PRICES[product] * pick([1, 1, 1, 2, 2, 5]);
  return { customerId, product, cents, isReturned: rng() < 0.04 };
});

function showProgress({ count, perSecond, done }) {
  const line = `Read ${format(count)} of ${format(ORDERS)} orders, ${format(perSecond)} a second`;
  // A terminal redraws one line; a log gets the last alone.
  if (process.stdout.isTTY) process.stdout.write(`\r${line}\x1b[K${done ? "\n" : ""}`);
  else if (done) console.log(line);
}

const joined = multi.innerJoin(
  single.reportProgress(orders, showProgress, { intervalMs: 50 }),
  customers,
  (order) => order.customerId,
  (customer) => customer.id,
);

// A collector has no state of its own, so one serves every group of every table.
const ofCents = (collector) => collect.mapping(([order]) => order.cents, collector);
const revenue = collect.filtering(([order]) => !order.isReturned, ofCents(collect.sum()));
const figures = collect.all({
  revenue,
  returns: collect.filtering(([order]) => order.isReturned, collect.count()),
  sizes: ofCents(collect.statistics()),
});

const report = collect.run(
  joined,
  collect.all({
    overall: figures,
    byRegion: collect.groupBy(([, customer]) => customer.region, figures),
    byProduct: collect.groupBy(([order]) => order.product, revenue),
    byCustomer: collect.groupBy(([, customer]) => customer, revenue),
  }),
);

console.log();
printRow("Region", "orders", "returned", "revenue", "mean order", "deviation");
const regions = single.sortBy(report.byRegion, ([region]) => region);
for (const [region, { revenue, returns, sizes }] of multi.chain(regions, [
  ["All", report.overall],
])) {
  const amounts = [revenue, sizes.mean, sizes.standardDeviation].map(money);
  printRow(region, format(sizes.count), percent(returns / sizes.count), ...amounts);
}

console.log();
printRow("Product", "revenue", "share so far");
const [names, takings] = multi.unzip(reduce.toLargest(report.byProduct, 4, ([, cents]) => cents));
for (const [name, cents, soFar] of multi.zip(names, takings, math.runningTotal(takings))) {
  printRow(name, money(cents), percent(soFar / report.overall.revenue));
}

console.log();
printRow("Best customer", "revenue", "region");
for (const [{ name, region }, cents] of reduce.toLargest(report.byCustomer, 3, ([, sum]) => sum)) {
  printRow(name, money(cents), region);
}

function printRow(label, ...cells) {
  console.log(label.padEnd(14) + cells.map((cell) => cell.padStart(13)).join(""));
}

function format(number) {
  return Math.round(number).toLocaleString("en-US");
}

function money(cents) {
  return `$${format(cents / 100)}`;
}

function percent(share) {
  return `${(100 * share).toFixed(1)}%`;
}
