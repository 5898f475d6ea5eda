import fc from "fast-check";
import { expect, test } from "vitest";
import { markdownToHtml } from "./html.ts";

const formulasOf = (text) =>
  [...markdownToHtml(text).matchAll(/x-tex">([^<]*)</g)].map(([, source]) => source.trim());

test.each([
  ["We minimise $$f(X) + \\lambda \\|X\\|_*$$ here", ["f(X) + \\lambda \\|X\\|_*"]],
  ["$a_1 * b_1$ and $c_* * d$.", ["a_1 * b_1", "c_* * d"]],
  ["Text\n$$a\n- b\n+ c$$\nmore", ["a\n- b\n+ c"]],
  ["$$a, \\qquad b$$ $$\\frac{a \\qquad b}{c}$$", ["a,", "b", "\\frac{a \\qquad b}{c}"]],
  ["It costs $5 or $6, and `$x$` is code, as is \\$y\\$.", []],
])("the formulas of %j", (text, formulas) => expect(formulasOf(text)).toEqual(formulas));

test("emphasis and links are markup, and the star of F* is not", () => {
  expect(markdownToHtml("**F* and X* are** [here](#/lab?v=1&a=2)", { isInline: true })).toContain(
    '<a href="#/lab?v=1&amp;a=2">here</a>',
  );
  expect(markdownToHtml("F* and X* are **best**", { isInline: true })).toBe(
    "F* and X* are <strong>best</strong>",
  );
});

test("no text makes a script, a handler, a script link or a request to another host", () => {
  const piece = fc.constantFrom(
    ...[
      "[a](",
      "![a](",
      ")",
      "<",
      ">",
      '"',
      "$",
      "$$",
      "`",
      "```",
      "\n",
      " ",
      "\\",
      "/",
      "&#x6a;",
      "[a]: ",
      "![a]",
      "[a]",
    ],
    ...[
      "javascript:alert(1)",
      "avascript:x",
      "data:text/html,x",
      "data:image/svg+xml;base64,AA",
      "https://example.org/a.png",
      "//example.org/a.png",
      "a.png",
    ],
    ...[
      "<script>",
      "<img src=x onerror=x>",
      "\\href{javascript:x}{a}",
      "\\includegraphics{https://example.org/a.png}",
      " onclick=x",
    ],
  );
  const property = fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
    for (const [tag, name] of markdownToHtml(pieces.join("")).matchAll(/<([a-z]+)[^>]*>/g)) {
      expect(name).not.toMatch(/^(script|iframe|style|link|object)$/);
      expect(tag.replace(/"[^"]*"/g, "")).not.toMatch(/ on\w+=/);
      const [, attribute, address] = / (src|href)="([^"]*)"/.exec(tag) ?? [];
      if (attribute)
        expect(new URL(address, "https://lab.test/").href).toMatch(
          attribute === "src" ? /^https:\/\/lab\.test\// : /^(https|mailto):/,
        );
    }
  });
  fc.assert(property, {
    seed: 1,
    numRuns: 3000,
    examples: [
      [["![a](//example.org/a.png)"]],
      [["[a](javascript:alert(1))"]],
      [["![a](\\\\example.org/a.png)"]],
    ],
  });
});
