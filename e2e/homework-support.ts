import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { parseDocument } from "../src/lessons/document/parse.ts";
import type { PartAnswer } from "../src/lessons/document/types.ts";

/** What the first release made in Chromium and in Firefox: its four links, a report on each, and its stored work. */
export const RELEASE_ZIP = "e2e/fixtures/release-homework.zip";
export const released = (name: string) => strFromU8(unzipSync(readFileSync(RELEASE_ZIP))[name]);

export const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });
export const rowOf = (page: Page, text: string) => page.getByRole("row").filter({ hasText: text });

export async function downloaded(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path(), "utf8");
}

/** `files` holds texts or bytes, by name. */
export async function drop(page: Page, files: Record<string, string | Uint8Array>) {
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
export async function runCode(page: Page, code: string, place = 0) {
  const editor = page.locator(".own-method").nth(place);
  await editor.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
  await button(editor, "Run this code").click();
  return editor;
}

export const assignment = (id: string) =>
  parseDocument(readFileSync(`src/lessons/assignments/${id}.md`, "utf8"));

/** What a browser's local storage holds once a student has answered these of the lab's assignments by their keys. */
export function solvedStorage(
  ids: string[],
  student: string,
  { edit = (code: string, _id: string) => code, pins = [] as object[] } = {},
) {
  const works = ids.map((id) => {
    const { title, parts } = assignment(id);
    const answers = parts
      .filter((part) => "question" in part)
      .map((part): [string, PartAnswer] => [
        part.id,
        part.type === "code" ? { code: edit(part.key ?? "", part.id) } : { text: "2" },
      ]);
    return { id, title, text: "", student, pins, answers: Object.fromEntries(answers) };
  });
  const codes = works.flatMap(({ answers }) => Object.values(answers).flatMap(({ code }) => code ?? []));
  return {
    "trace-norm-lab.v1.homework": JSON.stringify(works),
    "trace-norm-lab.v1.allowed-code": JSON.stringify(codes),
  };
}
