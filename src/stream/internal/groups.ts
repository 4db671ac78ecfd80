/** Gives `facade` the methods of each of `groups`, which its interface must extend to match. */
export function joinGroups(facade: { prototype: object }, groups: { prototype: object }[]): void {
  for (const { prototype } of groups) {
    const methods = Object.getOwnPropertyDescriptors(prototype);
    Reflect.deleteProperty(methods, "constructor");
    Object.defineProperties(facade.prototype, methods);
  }
}
