import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { parseDocument } from "../src/lessons/document/parse.ts";

/** What the first release made in Chromium and in Firefox: its four links, a report on each, and its stored work. */
export const RELEASE_ZIP = "e2e/fixtures/release-homework.zip";
export const released = (name) => strFromU8(unzipSync(readFileSync(RELEASE_ZIP))[name]);

export const button = (within, name) => within.getByRole("button", { name, exact: true });
export const rowOf = (page, text) => page.getByRole("row").filter({ hasText: text });

export async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path(), "utf8");
}

/** `files` holds texts or bytes, by name. */
export async function drop(page, files) {
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString("base64"),
  ]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, text] of all)
      transfer.items.add(new File([Uint8Array.from(atob(text), (each) => each.charCodeAt(0))], name));
    return transfer;
  }, encoded);
  for (const type of ["dragover", "drop"]) await page.dispatchEvent("body", type, { dataTransfer });
}

/** `place` counts the page's editors from 0. */
export async function runCode(page, code, place = 0) {
  const editor = page.locator(".own-method").nth(place);
  await editor.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
  await button(editor, "Run this code").click();
  return editor;
}

export const assignment = (id) => parseDocument(readFileSync(`src/lessons/assignments/${id}.md`, "utf8"));

/** What a browser's local storage holds once a student has answered these of the lab's assignments by their keys. */
export function solvedStorage(ids, student, { edit = (code) => code, pins = [] } = {}) {
  const works = ids.map((id) => {
    const { title, parts } = assignment(id);
    const answers = parts
      .filter((part) => "question" in part)
      .map(({ id, type, key }) => [id, type === "code" ? { code: edit(key, id) } : { text: "2" }]);
    return { id, title, text: "", student, pins, answers: Object.fromEntries(answers) };
  });
  const codes = works.flatMap(({ answers }) => Object.values(answers).flatMap(({ code }) => code ?? []));
  return {
    "trace-norm-lab.v1.homework": JSON.stringify(works),
    "trace-norm-lab.v1.allowed-code": JSON.stringify(codes),
  };
}
