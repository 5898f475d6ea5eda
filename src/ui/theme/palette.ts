import { PALETTES, type Palette } from "./colours.ts";
import { useTheme } from "./preferences.ts";

/** The theme's colours as hex, for drawing where CSS does not reach. */
export const usePalette = (): Palette => PALETTES[useTheme()];
