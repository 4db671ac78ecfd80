<script setup>
import { onMounted, onUnmounted, ref } from "vue";
import { createEditor } from "./editor.js";
import { codeInAddress, hashOf } from "./opening.js";
import { useRunner } from "./useRunner.js";
import welcome from "./welcome.txt?raw";

const { lines, status, worker, run, stop } = useRunner();
const editorElement = ref();
let editor;

function runEditor() {
  history.replaceState(history.state, "", hashOf(editor.read()));
  run(editor.read());
}

function loadAddress() {
  const { code, isTrusted } = codeInAddress();
  if (code === null) return;
  editor.write(code);
  if (isTrusted) run(code);
}

onMounted(() => {
  editor = createEditor(editorElement.value, runEditor);
  editor.write(welcome.trimEnd());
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
      <button :disabled="!worker" @click="stop">Stop</button>
      <span role="status">{{ status }}</span>
    </div>
    <div class="output" role="log" aria-label="Output">
      <div v-for="(line, at) in lines" :key="at" :class="['line', line.kind]">
        <div v-if="line.code" class="code">{{ line.code }}</div>
        <span class="text">{{ line.text }}</span>
        <span v-if="line.note" class="note">{{ line.note }}</span>
      </div>
    </div>
  </div>
</template>

<style src="./playground.css" />
