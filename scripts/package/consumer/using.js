// Apart from smoke.js, as older runtimes cannot parse it.

export function readOne(generator) {
  using items = generator;
  return items.next().value;
}

export async function readOneAsync(generator) {
  await using items = generator;
  return (await items.next()).value;
}

export function readOneCached(cache) {
  using items = cache;
  const [first] = items;
  return first;
}
