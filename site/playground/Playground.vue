<script setup>
import { onMounted, onUnmounted, ref } from "vue";
import { createEditor } from "./editor.js";
import { codeInAddress, hashOf } from "./opening.js";
import { useDrafts } from "./useDrafts.js";
import { useRunner } from "./useRunner.js";
import welcome from "./welcome.txt?raw";

const { lines, status, isRunning, run, stop, clear } = useRunner();
const { drafts, currentId, isKept, lastUsed, opened, typed } = useDrafts();
const editorElement = ref();
const copyLabel = ref();
let editor;

const setHash = (hash) => history.replaceState(history.state, "", location.pathname + hash);

/** Code in the address would take the place of the draft on a reload. */
function dropHash() {
  if (location.hash) setHash("");
  copyLabel.value = undefined;
}

function onType(code) {
  typed(code);
  dropHash();
}

function open(code) {
  clear();
  editor.write(code);
  opened(code);
  copyLabel.value = undefined;
}

function openDraft({ target }) {
  open(drafts.value.find(({ id }) => id === target.value).code);
  dropHash();
}

function runEditor() {
  setHash(hashOf(editor.read()));
  run(editor.read());
}

async function copyLink() {
  setHash(hashOf(editor.read()));
  try {
    await navigator.clipboard.writeText(location.href);
    copyLabel.value = "Copied";
  } catch {
    copyLabel.value = "Copy it from the address bar";
  }
}

function loadAddress() {
  const { code, isTrusted } = codeInAddress();
  if (code === null) return;
  open(code);
  if (isTrusted) run(code);
}

const titleOf = (code) => code.trim().replace(/\s+/g, " ").slice(0, 60);

onMounted(() => {
  editor = createEditor(editorElement.value, { onRun: runEditor, onType });
  open(lastUsed()?.code ?? welcome.trimEnd());
  loadAddress();
  addEventListener("hashchange", loadAddress);
});

onUnmounted(() => {
  removeEventListener("hashchange", loadAddress);
  editor.destroy();
});
</script>

<template>
  <div class="playground">
    <div ref="editorElement" class="editor" />
    <div class="controls">
      <button class="run" title="Ctrl+Enter or ⌘+Enter" @click="runEditor">Run</button>
      <button :disabled="!isRunning" @click="stop">Stop</button>
      <button @click="copyLink">{{ copyLabel ?? "Copy link" }}</button>
      <span role="status">{{ status }}</span>
      <select v-if="drafts.length > 0" aria-label="Drafts" @change="openDraft">
        <option disabled :selected="!currentId">Your drafts…</option>
        <option v-for="{ id, code } in drafts" :key="id" :value="id" :selected="id === currentId">
          {{ titleOf(code) }}
        </option>
      </select>
    </div>
    <p v-if="!isKept" role="alert">
      This browser does not store your draft. Copy a link to keep it.
    </p>
    <div class="output" role="log" aria-label="Output">
      <div v-for="(line, at) in lines" :key="at" :class="['line', line.kind]">
        <div v-if="line.code" class="code">{{ line.code }}</div>
        <span class="text">{{ line.text }}</span>
        <span v-if="line.hint" class="hint">{{ line.hint }}</span>
        <span v-if="line.note" class="note">{{ line.note }}</span>
      </div>
    </div>
  </div>
</template>

<style src="./playground.css" />
