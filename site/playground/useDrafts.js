import { onMounted, ref } from "vue";

const DRAFTS = "iterwise:drafts";
/** In `sessionStorage`, so that each tab returns to its own. */
const CURRENT = "iterwise:current-draft";

const MOST_DRAFTS = 50;

/** A browser may refuse storage, or have none left. */
function attempt(useStorage) {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}

const stored = () => attempt(() => [...JSON.parse(localStorage.getItem(DRAFTS))]) ?? [];

/**
 * What has been typed, as `{ id, code }`, the latest first. Opening other code overwrites nothing:
 * the first change to that starts a new draft.
 */
export function useDrafts() {
  const drafts = ref([]);
  const currentId = ref();
  const isKept = ref(true);
  // Not sooner, as the page has been rendered without them.
  onMounted(() => (drafts.value = stored()));

  function select(id) {
    currentId.value = id;
    if (id) attempt(() => sessionStorage.setItem(CURRENT, id));
  }

  return {
    drafts,
    currentId,
    isKept,
    lastUsed() {
      const id = attempt(() => sessionStorage.getItem(CURRENT));
      return drafts.value.find((draft) => draft.id === id) ?? drafts.value[0];
    },
    opened: (code) => select(drafts.value.find((draft) => draft.code === code)?.id),
    typed(code) {
      const id = currentId.value ?? `${Date.now()}-${Math.random()}`;
      select(id);
      // Read anew, as another tab may have added some.
      const others = (isKept.value ? stored() : drafts.value).filter((draft) => draft.id !== id);
      drafts.value = [...(code.trim() ? [{ id, code }] : []), ...others].slice(0, MOST_DRAFTS);
      const save = () => (localStorage.setItem(DRAFTS, JSON.stringify(drafts.value)), true);
      isKept.value = attempt(save) ?? false;
    },
  };
}
