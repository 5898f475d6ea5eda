import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../problems/input-error.ts";
import { namesIdsOf, readLabels } from "./labels.ts";
import { fileOf, read } from "./testing/files.ts";

const LINES = "1,1,4\n1,2,3\n2,1,5\n2,3,1\n3,2,2\n3,3,4\n";
const RATINGS = `userId,movieId,rating\n${LINES}`;
const MOVIES =
  'movieId,genres,title\n1,Comedy,"Big, The (1998)"\n2,Drama,1984\n3,Drama,Heat\n9,War,Unrated\n';
const labels = (table, names) => readLabels(read(table), fileOf(names, "names.csv"));

test("the header says which side is named, though users and films share their numbers", () => {
  expect(labels(RATINGS, MOVIES)).toEqual({ cols: ["Big, The (1998)", "1984", "Heat"] });
  expect(labels(RATINGS, "userId,name\n1,Ann\n3,Cy\n")).toEqual({ rows: ["Ann", "2", "Cy"] });
});

test("without headers the columns are named, and both sides where they share IDs of text", () => {
  expect(
    labels(LINES.replaceAll(",", "::"), "1::Toy Story::Comedy\n2::Heat::Drama\n3::Up::Comedy\n"),
  ).toEqual({
    cols: ["Toy Story", "Heat", "Up"],
  });
  const flights = "from,to,count\nLHR,CDG,5\nCDG,LHR,6\nLHR,LHR,1\n";
  expect(labels(flights, "code,city\nLHR,London\nCDG,Paris\n")).toEqual({
    rows: ["London", "Paris"],
    cols: ["Paris", "London"],
  });
});

test("names that all have as many words are not split at their spaces", () => {
  const films = [1, 2, 3].map((part) => `The story part ${part}`);
  const lines = Array.from({ length: 25 }, (_, k) => `${k + 1},${films[k % 3]}`);
  expect(labels(RATINGS, ["id,text", ...lines].join("\n"))).toEqual({ cols: films });
});

test.each([
  ["id,name\n7,Alien\n8,Brazil\n", /names.csv: its first column lacks most of the data's IDs/],
  ["id,name\n1,Alien\n1,Brazil\n", /the ID "1" is named both "Alien" and "Brazil"/],
  ["1,2\n2,3\n", /needs IDs in its first column and text in a later one/],
])("a file that does not name the IDs is refused with the cause: %#", (names, cause) =>
  expect(() => labels(RATINGS, names)).toThrow(cause),
);

test("names are told from their table, from its test file, and from a further part of it", () => {
  const names = (file, table) => namesIdsOf(fileOf(file), fileOf(table));
  expect([names(MOVIES, RATINGS), names(RATINGS, MOVIES), names(RATINGS, RATINGS)]).toEqual([
    true,
    false,
    false,
  ]);
  const survey = "who,A1,A2,A3\nann,1,2,3\nbo,2,,1\n";
  expect(names("item,text\nA1,Am kind\nA2,Am tidy\nA3,Am calm\n", survey)).toBe(true);
  expect(names("who,B1,class\nann,1,left\nbo,2,right\n", survey)).toBe(false);
});

test("any text as a file of names gives a label for every ID, or an InputError", () => {
  const loaded = read(RATINGS);
  const text = fc.array(
    fc.constantFrom("1", "2", "3", "movieId", "name", "é", ",", ",", "\n", "\n", '"', "::", "\t", " "),
  );
  fc.assert(
    fc.property(text, (parts) => {
      try {
        const file = fileOf(parts.join(""));
        namesIdsOf(file, fileOf(RATINGS));
        for (const side of Object.values(readLabels(loaded, file)))
          expect(side.filter(Boolean).length).toBe(3);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});
