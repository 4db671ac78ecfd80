import { nextTick } from "vue";

/** Marks the row or recipe that the address names. `:target` does not follow the router. */
export async function markFound() {
  await nextTick();
  document.querySelector(".found")?.classList.remove("found");
  if (!location.hash.startsWith("#for-")) return;
  const target = document.getElementById(location.hash.slice(1));
  if (target?.matches("tr, .line")) target.classList.add("found");
}
