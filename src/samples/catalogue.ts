import type { ReadOptions } from "../data/options.ts";
import type { ProblemInput } from "../experiment/problem-schema.ts";

export interface Sample {
  /** Its path in the site, which is also its name in an experiment. */
  readonly file: string;
  readonly title: string;
  readonly description: string;
  readonly credit: string;
  readonly licence: { readonly name: string; readonly url: string };
  readonly kind: ProblemInput["kind"] | "photo";
  /** Settles what the reader would otherwise say it had guessed. */
  readonly read?: ReadOptions;
}

/** build.js makes these files. Links name them, so a name is never changed or reused. */
export const SAMPLES: readonly Sample[] = [
  {
    file: "samples/boats.jpg",
    title: "Boats in Nagasaki",
    description: "A photo. Remove half of its pixels, or paint over it, and watch it come back.",
    credit: "Felice Beato, about 1865. Digital image courtesy of the Getty’s Open Content Program.",
    licence: { name: "CC0 1.0", url: "https://creativecommons.org/publicdomain/zero/1.0/" },
    kind: "photo",
  },
  {
    file: "samples/co2.csv",
    title: "Carbon dioxide at Mauna Loa",
    description: "A table of years by months, in parts per million. Fill in the months that have no reading.",
    credit: "Scripps CO₂ Program, through vega-datasets. Rearranged as a table.",
    licence: { name: "CC BY 4.0", url: "https://creativecommons.org/licenses/by/4.0/" },
    kind: "completion",
    read: { roles: { name: ["year"] } },
  },
  {
    file: "samples/state-of-the-union.csv",
    title: "Words of the State of the Union",
    description:
      "U.S. presidents’ annual messages, 1790 to 2021, by their 100 commonest words. In the Path view, see what the factors mean.",
    credit:
      "The addresses, through stdlib. Each value is the square root of a word’s uses per 10,000 words; stop words are left out.",
    licence: { name: "CC0 1.0", url: "https://creativecommons.org/publicdomain/zero/1.0/" },
    kind: "completion",
    read: { roles: { name: ["speech"] } },
  },
  {
    file: "samples/unemployment.csv",
    title: "Unemployment by industry",
    description:
      "Fourteen related tasks, 2000 to 2010. Forecast each industry’s monthly rate from the months before.",
    credit:
      "U.S. Bureau of Labor Statistics, through vega-datasets. BLS.gov cannot vouch for the data or analyses derived from these data after the data have been retrieved from BLS.gov.",
    licence: { name: "U.S. government work", url: "https://www.usa.gov/government-works" },
    kind: "multitask",
  },
];

export function sampleNamed(file: string): Sample | undefined {
  return SAMPLES.find((sample) => sample.file === file);
}
