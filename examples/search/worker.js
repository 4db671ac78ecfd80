import { combinatorics, reduce, single } from "iterwise";

/** The shortest round trip among `count` orders of the stops, from the order at `rank` on. */
export default function shortestTrip({ distances, rank, count }) {
  // Every trip starts and ends at place 0.
  const stops = single.skip(distances.keys(), 1);
  const orders = single.limit(combinatorics.permutationsFrom(stops, undefined, rank), count);
  const trips = single.map(orders, (order) => ({ order, length: lengthOf(order, distances) }));
  return reduce.toMin(trips, (trip) => trip.length);
}

function lengthOf(order, distances) {
  let length = 0;
  let here = 0;
  for (const stop of order) {
    length += distances[here][stop];
    here = stop;
  }
  return length + distances[here][0];
}
