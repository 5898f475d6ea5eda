import { expect, test } from "vitest";
import { figureWithId } from "../../figures/catalogue.ts";
import { DEFAULT_SETTINGS, queryOf, settingsIn } from "./link.ts";
import { typeset } from "./prose.ts";

const figure = figureWithId("ji-table-1");

test("settings survive their link, and the defaults leave it empty", () => {
  const settings = { full: true, seed: 0, data: { digits: ["a & b.csv", "c,d.csv"], yeast: ["y.arff"] } };
  expect(settingsIn(figure, new URLSearchParams(String(queryOf(settings))))).toEqual({
    settings,
    faults: [],
  });
  expect(String(queryOf(DEFAULT_SETTINGS))).toBe("");
});

test("a damaged link keeps what it can and names the rest", () => {
  const { settings, faults } = settingsIn(
    figure,
    new URLSearchParams("seed=1.5&size=huge&data.dmoz=arts.csv"),
  );
  expect(settings).toEqual({ ...DEFAULT_SETTINGS, data: { dmoz: ["arts.csv"] } });
  expect(faults).toEqual([expect.stringContaining("huge"), expect.stringContaining("1.5")]);
});

test("exponents are typeset, and names are left alone", () => {
  expect(typeset("6.33e-8 in run2e5")).toBe("6.33×10⁻⁸ in run2e5");
});
