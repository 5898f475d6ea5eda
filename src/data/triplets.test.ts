import { gzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { requireFileSize } from "./limits.ts";
import { readData } from "./read.ts";
import { COMPLETION, fileOf, gridOf, read, zipOf } from "./testing/files.ts";

const RATINGS = [
  [7, 30, 4, 881250949],
  [7, 11, 0, 881250950],
  [2, 30, 3, 881250951],
];
const joined = (separator, rows = RATINGS) => rows.map((row) => `${row.join(separator)}\n`).join("");

test.each(
  Object.entries({
    "u.data": joined("\t"),
    "ratings.dat": joined("::"),
    "ratings.csv": `userId,movieId,rating,timestamp\r\n${joined(",")}`,
    "three columns": joined(
      " ",
      RATINGS.map((row) => row.slice(0, 3)),
    ),
    "columns in another order": `rating,item,user\n${joined(
      ",",
      RATINGS.map(([i, j, value]) => [value, j, i]),
    )}`,
    "pandas's index": `,who,what,stars\n${joined(
      ",",
      RATINGS.map((row, e) => [e, ...row.slice(0, 3)]),
    )}`,
    "a download": zipOf({
      "ml/u.item": "1|Toy Story\n".repeat(50),
      "ml/README": "hello",
      "ml/u.data": joined("\t"),
    }),
  }),
)("triplets are found, with IDs in order: %s", (_, content) => {
  const { layout, train, names } = read(content);
  expect(layout).toBe("triplets");
  expect(names).toEqual({ rows: ["2", "7"], cols: ["11", "30"] });
  expect(gridOf(train)).toEqual([
    [null, 3],
    [0, 4],
  ]);
});

test("IDs are kept as typed", () => {
  const { names } = read(
    'user,item,rating\n007,NA,1\n7,"a, ""b""",2\n"7",a:b,3\n12345678901234567890,__proto__,4\n',
  );
  expect(names).toEqual({
    rows: ["007", "7", "12345678901234567890"],
    cols: ["NA", 'a, "b"', "a:b", "__proto__"],
  });
});

test("duplicates are refused with both lines, or merged as chosen", () => {
  const content = "user,item,rating\na,x,1\nb,x,5\na,x,2\na,x,6\n";
  expect(() => read(content)).toThrow(
    /line 4: row "a", column "x" is 2 here and 1 on line 2, with 2 duplicates/,
  );
  for (const [duplicates, value] of [
    ["first", 1],
    ["last", 6],
    ["mean", 3],
  ]) {
    const loaded = read(content, { duplicates });
    expect([gridOf(loaded.train), loaded.duplicates]).toEqual([[[value], [5]], 2]);
  }
});

test("a long file reports rising progress", () => {
  const content = Array.from(
    { length: 120_000 },
    (_, e) => `${e % 400}::${Math.floor(e / 400)}::3::1\n`,
  ).join("");
  const shares = [];
  const { train } = readData({ file: fileOf(content) }, COMPLETION, {}, (share) => shares.push(share));
  expect([train.rows, train.cols, train.y.length]).toEqual([400, 300, 120_000]);
  expect(shares.length).toBeGreaterThan(2);
  expect(shares).toEqual(shares.toSorted());
});

test("the logistic loss takes two values as signs", () => {
  const logistic = { kind: "completion", loss: "logistic" };
  expect(gridOf(read("0,1\n1,\n", {}, logistic).train)).toEqual([
    [-1, 1],
    [1, null],
  ]);
  expect(() => read(joined("\t"), {}, logistic)).toThrow(/two distinct values/);
  expect(gridOf(read(joined("\t"), { positive: ["4"] }, logistic).train)).toEqual([
    [null, -1],
    [-1, 1],
  ]);
});

describe("a test file", () => {
  const both = (train, tested) =>
    readData({ file: fileOf(train), test: fileOf(tested, "test.csv") }, COMPLETION);

  test("shares IDs, and new ones join with no training data", () => {
    const { train, test, names } = both(joined("\t"), "2\t11\t5\t881250949\n1\t30\t2\t881250949\n");
    expect(names.rows).toEqual(["2", "7", "1"]);
    expect(gridOf(train)[2]).toEqual([null, null]);
    expect(gridOf(test)).toEqual([
      [5, null],
      [null, null],
      [null, 2],
    ]);
  });

  test("can be in the same archive", () => {
    const archive = zipOf({ "ml/ua.base": joined("\t"), "ml/ua.test": "2\t11\t5\t881250949\n" });
    expect(gridOf(read(archive, { member: "ua.base", testMember: "ua.test" }).test)[0]).toEqual([5, null]);
  });

  test("is matched to a grid by name, and may not add to it", () => {
    const grid = "name,a,b\nx,1,\ny,,4\n";
    expect(gridOf(both(grid, "name,b,a\ny,,3\nx,2,\n").test)).toEqual([
      [null, 2],
      [3, null],
    ]);
    expect(gridOf(both(grid, "row,column,value\ny,a,3\n").test)).toEqual([
      [null, null],
      [3, null],
    ]);
    expect(() => both(grid, "name,a,b\nz,1,2\n")).toThrow(/test.csv: table.csv has no row "z"/);
  });
});

describe("Matrix Market", () => {
  const market = (kind, body) => `%%MatrixMarket matrix ${kind}\n% a comment\n${body}`;

  test.each([
    [
      "coordinate real general",
      "2 3 2\n2 1 0\n 1  3  -2.5e0\n",
      [
        [null, null, -2.5],
        [0, null, null],
      ],
    ],
    [
      "coordinate pattern symmetric",
      "2 2 2\n1 1\n2 1\n",
      [
        [1, 1],
        [1, null],
      ],
    ],
    [
      "coordinate integer skew-symmetric",
      "2 2 1\n2 1 3\n",
      [
        [null, -3],
        [3, null],
      ],
    ],
    [
      "array real general",
      "2 2\n1\n2\nnan\n4\n",
      [
        [1, null],
        [2, 4],
      ],
    ],
    [
      "array real symmetric",
      "2 2\n1\n2\n3\n",
      [
        [1, 2],
        [2, 3],
      ],
    ],
    [
      "array real skew-symmetric",
      "3 3\n1\n2\n3\n",
      [
        [0, -1, -2],
        [1, 0, -3],
        [2, 3, 0],
      ],
    ],
  ])("%s", (kind, body, expected) => {
    expect(gridOf(read(market(kind, body)).train)).toEqual(expected);
  });

  test.each([
    ["2 2 1\n0 1 5\n", /line 4: row "0" is not from 1 to 2/],
    ["2 2 2\n1 1 5\n", /ends after 1 of the 2 entries/],
    ["2 2 1\n1 1 5\n1 2 5\n", /line 5: there are more than/],
    ["2 2 1\n1 1 five\n", /line 4: "five"/],
    ["2000000000 2 1\n1 1 5\n", /line 3: the number of rows comes to 2,000,000,000, and the limit is/],
    ["9 9 99999999999\n1 1 5\n", /entries comes to 99,999,999,999/],
  ])("fault %# is refused", (body, message) => {
    expect(() => read(market("coordinate real general", body))).toThrow(message);
  });
});

test("sizes past the limits are refused before anything is unpacked", () => {
  expect(() => requireFileSize("big.csv", 6e8)).toThrow(/big.csv.*600,000,000.*limit is 500,000,000/);
  const zip = Buffer.from(zipOf({ "t.csv": "1,2\n" }, 0));
  zip.writeUInt32LE(2e9, zip.indexOf("PK\x01\x02") + 24);
  expect(() => read(zip)).toThrow(/unpacked size.*2,000,000,000/);
  const gzip = Buffer.from(gzipSync(new Uint8Array(1e6), { level: 0 }));
  gzip.writeUInt32LE(1e9, gzip.length - 4);
  expect(() => read(gzip)).toThrow(/unpacked size.*1,000,000,000/);
});
