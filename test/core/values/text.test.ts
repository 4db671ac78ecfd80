import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import fc from "fast-check";
import { ByteDecoder } from "../../../src/core/values/byteDecoder.js";
import {
  AsyncStream,
  infinite,
  InvalidArgumentError,
  LengthError,
  reduce,
  single,
  Stream,
} from "../../../src/index.js";
import { runs, whole } from "../../harness/arbitraries.js";

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const SAVINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  utf16,
  (text) => utf16(text).swap16(),
  (text) => `\uFEFF${text}`,
];
const sizes = fc.array(whole(0, 5)).map((all) => [...all, 1]);

function cut(content, sizes) {
  const chunks = [];
  for (let at = 0; at < content.length; at += chunks.at(-1).length)
    chunks.push(content.slice(at, at + sizes[chunks.length % sizes.length]));
  return chunks;
}

test("every way to save a text gives the same lines, wherever the chunks are cut", () => {
  const line = fc.string({
    unit: fc.constantFrom("a", "é", "€", "😀", "ਊ", "\uFFFD", "\u2028"),
    maxLength: 4,
  });
  const saving = fc.constantFrom(...SAVINGS);
  fc.assert(
    fc.property(
      fc.array(line),
      fc.constantFrom("\n", "\r\n", "\r"),
      saving,
      sizes,
      (lines, ending, save, sizes) => {
        const text = lines.map((each) => each + ending).join("");
        const chunks = cut(save(text), sizes);
        expect([...single.lines(chunks)]).toEqual(lines);
        expect(reduce.toText(chunks)).toBe(text);
      },
    ),
    runs(500),
  );
});

test.each([
  ["utf-16le", utf16("a\n\uFFFD\nb\n\uDC00c\n")],
  ["gb18030", Buffer.from("610a8431a4370a620aff630a", "hex")],
])("in %s, a real U+FFFD ahead of bad bytes costs no line", (encoding, bytes) => {
  for (const size of [1, 3, 99]) {
    const seen = [];
    const lines = single.lines(cut(bytes, [size]), { encoding });
    expect(() => reduce.forEach(lines, (line) => seen.push(line))).toThrow("in line 4");
    expect(seen).toEqual(["a", "\uFFFD", "b"]);
  }
});

test("a mark outranks the encoding, and is dropped only at the start", () => {
  expect(reduce.toText(utf16("a\uFEFF"), { encoding: "latin1" })).toBe("a\uFEFF");
  expect(reduce.toText(Buffer.from("\uFEFF\uFEFFa"))).toBe("\uFEFFa");
});

test.each([
  ["windows-1252", [0x80, 0x0a, 0xe9], ["€", "é"]],
  ["windows-1252", [0xff], ["ÿ"]],
  ["shift_jis", [0x82, 0xa0, 0x0d, 0x0a, 0x82, 0xa2], ["あ", "い"]],
  ["utf-16le", [0xe9, 0, 0x0a, 0], ["é"]],
])("%s is refused until it is named", (encoding, bytes, lines) => {
  for (const chunks of [Uint8Array.from(bytes), cut(Uint8Array.from(bytes), [1])]) {
    expect([...single.lines(chunks, { encoding })]).toEqual(lines);
    expect(() => [...single.lines(chunks)]).toThrow(/valid utf-8.*\{ encoding: /);
    expect(() => reduce.toText(chunks)).toThrow(InvalidArgumentError);
  }
});

test.each([
  ["a stray byte", Buffer.concat([Buffer.from("é\nb\nc"), Buffer.of(0xe9), Buffer.from("\nd\n")])],
  ["a character that is cut short", Buffer.from("é\nb\n€").subarray(0, -1)],
  ["half of a pair", utf16("é\nb\n\uD83Dc\nd\n")],
  ["an odd byte", Buffer.concat([utf16("é\nb\n"), Buffer.of(1)])],
])("%s fails its own line, after those before it", (_, bytes) => {
  for (const size of [1, 2, 3, 99]) {
    const [first, second, message] = single.catchError(
      single.lines(cut(bytes, [size])),
      (error) => [error.message],
    );
    expect([first, second, message]).toEqual(["é", "b", expect.stringContaining("in line 3")]);
  }
});

test("text may not cut into a character, and a source may reuse its chunk", () => {
  expect(() => reduce.toText([Uint8Array.of(0xc3), "a", Uint8Array.of(0xa9)])).toThrow(
    InvalidArgumentError,
  );
  const chunk = Buffer.alloc(1);
  expect(reduce.toText(single.map(Buffer.from("\uFEFF€"), (byte) => chunk.fill(byte)))).toBe("€");
});

test("a long line in small chunks stays whole, and one without end is refused", () => {
  const letters = Array.from({ length: 5000 }, (_, at) => `${at % 10}`);
  expect([...single.lines([...letters, "\nb"])]).toEqual([letters.join(""), "b"]);
  expect(() => [...single.lines(infinite.repeat("a".repeat(2 ** 16)))]).toThrow(LengthError);
});

test("files, bodies and whole contents are chunks", async () => {
  const bytes = await readFile("README.md");
  const text = bytes.toString();
  const sources = [
    createReadStream("README.md", { highWaterMark: 7 }),
    new Response(bytes).body,
    readFile("README.md"),
    Promise.resolve(text),
    new Response(bytes).arrayBuffer(),
  ];
  for (const source of sources) expect(await AsyncStream.of(source).toText()).toBe(text);
  expect(Stream.of(bytes).lines().toJoined("\n")).toBe(text.trimEnd());
});

test.each([[[0xff]], [[0xef, 0xbf, 0x41]], [[0xe9, 10]]])(
  "a genuine U+FFFD is not taken for the bad bytes %j",
  (bad) => {
    const seen: string[] = [];
    const bytes = Buffer.concat([Buffer.from("a\n\uFFFD\nb\n"), Buffer.from(bad)]);
    expect(() => {
      for (const line of single.lines([bytes])) seen.push(line);
    }).toThrow("line 4");
    expect(seen).toEqual(["a", "\uFFFD", "b"]);
  },
);

test("what looks like a mark is text at the start of a later chunk", () => {
  expect(reduce.toText(["a", "\uFEFFb", Buffer.from("\uFEFFc")])).toBe("a\uFEFFb\uFEFFc");
  for (const first of ["a", Buffer.from("a")]) {
    const chunks = [first, Uint8Array.of(0xff, 0xfe), Uint8Array.of(0xff), "b"];
    expect(reduce.toText(chunks, { encoding: "windows-1252" })).toBe("aÿþÿb");
  }
});

test("the text before bad bytes has no part of them, though they begin as U+FFFD does", () => {
  const decoder = new ByteDecoder("utf-8");
  expect(decoder.decode(Uint8Array.of(0x61, 0xef, 0xbf, 0x41), true)).toBe("a");
  expect(decoder.hasFailed).toBe(true);
});
