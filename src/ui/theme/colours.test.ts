import { expect, test } from "vitest";
import { COLOURS } from "../../solvers/method.ts";
import { PALETTES } from "./colours.ts";

/** As WCAG 2.1 defines it. */
function contrast(...pair) {
  const luminances = pair.map((hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, c) => {
      const level = Number.parseInt(hex.slice(1 + 2 * c, 3 + 2 * c), 16) / 255;
      return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
    }, 0.05),
  );
  return Math.max(...luminances) / Math.min(...luminances);
}

// axe cannot judge lines in a plot, and sees only the text that happens to be on screen.
test.each(Object.entries(PALETTES))("the %s theme has enough contrast", (_, palette) => {
  for (const line of [...COLOURS, "edge"])
    expect(contrast(palette[line], palette.surface), line).toBeGreaterThan(3);
  for (const text of ["ink", "muted", "accent", "good", "warn", "bad"]) {
    for (const ground of ["paper", "surface", "sunken"])
      expect(contrast(palette[text], palette[ground]), text).toBeGreaterThan(4.5);
  }
});
