import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { crc32 } from "./formats/checksum.ts";
import { summarise } from "./summary.ts";
import { fileOf, gridOf, read, workbookOf, zipOf } from "./testing/files.ts";

const LABELS = { kind: "multitask", loss: "logistic" };
const BODY = "Oslo,NO,9.52,,4.17\nLima,PE,8.31,6.04,2.93\nPune,IN,,7.48,3.66\n";
const VALUES = [
  [9.52, null, 4.17],
  [8.31, 6.04, 2.93],
  [null, 7.48, 3.66],
];

describe("a header of numbers", () => {
  test.each(
    Object.entries({
      years: ["Town,Key,1998,1999,2000\n", ["1998", "1999", "2000"]],
      "falling years": ["Town,Key,2020,2010,2000\n", ["2020", "2010", "2000"]],
      "years and a total": ["Town,Key,2019,2020,Both\n", ["2019", "2020", "Both"]],
      "years below a padded title": ["Rainfall,,,,\nTown,Key,1998,1999,2000\n", ["1998", "1999", "2000"]],
      doses: ["Town,Key,0,0.1,10\n", ["0", "0.1", "10"]],
      dilutions: ["Town,Key,12.5,6.25,3.125\n", ["12.5", "6.25", "3.125"]],
      "groups above names": ["Town,Key,1,1,2\nTown,Key,am,pm,am\n", ["1 am", "1 pm", "2 am"]],
      "names above units": ["Town,Key,rain,wind,sun\nname,code,mm,m/s,h\n", ["rain mm", "wind m/s", "sun h"]],
      "a name above years": [
        "Town,Key,GDP,GDP,GDP\n,,1998,1999,2000\n",
        ["1998", "1999", "2000"].map((year) => `GDP ${year}`),
      ],
    }),
  )("%s", (_, [header, cols]) => {
    const { train, names } = read(header + BODY);
    expect([gridOf(train), names.cols]).toEqual([VALUES, cols]);
  });

  test.each([
    ["drug,0,1,10,100\nA,3,15,,91\nB,2,22,58,94\nC,4,,47,88\n", 3],
    ["0,0.1,1,10,100\n1.02,0.97,,0.41,0.12\n0.99,0.93,0.71,0.38,0.09\n1.01,,0.77,0.45,0.15\n", 3],
    ["r1,1,2,3\nr2,4,,9\nr3,7,1,2\n", 3],
    ["1,2,3\n2,,6\n3,6,9\n4,8,12\n", 4],
    ["Ann,x,1950,2010\nBob,y,2041,1987\nCy,z,1966,\n", 3],
  ])("is told from data: %j", (text, rows) => {
    expect(read(text).train.rows).toBe(rows);
  });
});

test.each(["user;item;rating\n", ""])("decimal commas do not split ratings under %j", (header) => {
  const { train, names } = read(`${header}al;Ran;4,5\nal;Her;2,0\nbea;Ran;1,5\n`);
  expect([gridOf(train), names.cols]).toEqual([
    [
      [4.5, 2],
      [1.5, null],
    ],
    ["Ran", "Her"],
  ]);
});

describe("the keys of a long table are found wherever they stand", () => {
  const lines = (line) =>
    [0, 1, 2].flatMap((i) => [0, 1, 2].map((j) => line(i, j, 10 * i + j + 0.5))).join("\n");
  test.each(
    Object.entries({
      "between two IDs": `shopID,clicks,adID\n${lines((i, j, value) => `${i + 1},${value},${j + 70}`)}`,
      "with no header": lines((i, j, value) => `${i + 1},${value},${j + 70}`),
      first: `yield,farm,year\n${lines((i, j, value) => `${value},${"ABC"[i]},${2001 + j}`)}`,
      "beside a flag and a region": `firm,region,year,aid,sales\n${lines((i, j, value) => `${"ABC"[i]},west,${2001 + j},${i % 2},${value}`)}`,
    }),
  )("%s", (_, text) => {
    expect(gridOf(read(text).train)).toEqual(
      [0, 10, 20].map((row) => [0.5, 1.5, 2.5].map((col) => row + col)),
    );
  });

  test("whole values between two IDs are no IDs", () => {
    const text = `shopID,clicks,adID\n${lines((i, j) => `${i + 1},${3 * i + j},${j + 70}`)}`;
    expect(gridOf(read(text).train)[2]).toEqual([6, 7, 8]);
  });
});

test.each(["rating,title,user", "Details,,Who\nrating,title,user"])(
  "a rating before two names is the value: %j",
  (header) => {
    const lines = [0, 1, 2].flatMap((i) =>
      [0, 1, 2].map((j) => `${((i + j) % 3) + 1},${"XYZ"[j]},${"abc"[i]}`),
    );
    expect(gridOf(read(`${header}\n${lines.join("\n")}`).train).join(" ")).toBe("1,2,3 2,3,1 3,1,2");
  },
);

test("IDs, years, codes and mixed text are no measurements, and the sentence says so", () => {
  const rows = Array.from(
    { length: 12 },
    (_, i) =>
      `${i + 1},${2000 + (i % 2)},${i % 2 ? `PC ${i}` : 500 + i},${900 + i},0${210 + i},${i}.5,${1950 + i * i}`,
  );
  const { names, assumed } = read(`No.,year,ticket,clinic_id,area,mass,built\n${rows.join("\n")}`);
  expect(names.cols).toEqual(["mass", "built"]);
  expect(assumed).toBe(
    'Read as a grid, with the header on line 1, commas between cells, row names in "No.", groups in "year" and "ticket", "clinic_id", "area" ignored',
  );
  expect(read("mass,visit date,bloom date\n1.5,45306,112\n,45338,98\n").names.cols).toEqual([
    "mass",
    "bloom date",
  ]);
  expect(read("year,mass\n1990,1.5\n,2.5\n1985,\n").names.cols).toEqual(["year", "mass"]);
});

test.each([
  ["user,item\n1,7\n1,8\n2,7\n", /no column of values/],
  ["user,item,timestamp\n1,7,881250949\n1,8,881250950\n2,7,881250951\n", /no column of values/],
  ["name,q1,q2\nAl,Often,Never\nBea,,Often\nCy,Never,Never\n", /in words, such as "Often".*coded as numbers/],
  ["name,m1,m2\nAl,0102,0101\nBea,NA,0202\n", /"m1" \(codes with leading zeros\)/],
  ["a,b\n1.5,2\n(2.5),\n", /line 3: "\(2.5\)".*minus sign in front/],
  ["Town,Key,2001,2002,2003\n", /nothing below its header/],
  ["name,a,b\nAl,absent,absent\nBea,1,2\nCy,3,\n", /line 2: "absent"/],
])("what cannot be filled is explained: %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test.each([
  ["a,b\n12,30\n-999,31\n14,\n15,33\n", ["-999"]],
  ["a;b\n1,5;3\n-99,9;4\n2,5;\n", ["-99,9"]],
  ["a,b\n1,2\n99,5\n4,\n3,1\n", ["99"]],
  ["a,b\n3,-1\n-1,5\n4,2\n-1,4\n1,\n", ["-1"]],
  ["a,b\n61,70\n99,85\n84,\n73,100\n", []],
  ["a,b\n-1,1\n0,-1\n1,\n-1,0\n", []],
  ["a,b\n-1200,1\n-999,2\n-800,\n", []],
])("a sentinel stays data, and is pointed out: %j", (text, offered) => {
  expect(read(text).doubts.flatMap(({ fixes }) => fixes[0].read.missing)).toEqual(offered);
});

test("triplets may end in a total, and IDs that look alike are pointed out", () => {
  const { names, notes } = read("user,item,rating\nZoë,x,1\nzoe\u0308.,y,2\nAl,x,3\nTotal,,6\n");
  expect(names.rows).toHaveLength(3);
  expect(notes).toEqual([
    expect.stringMatching(/below the table, from line 5: "Total 6"/),
    expect.stringMatching(/"Zoë".*look alike/),
  ]);
});

test("a blank row is no row of the matrix, and is noted", () => {
  const { train, notes } = read("a,b\n1,2\n,\n3,\n,\n");
  expect([train.rows, notes]).toEqual([2, [expect.stringMatching(/^1 blank row, from line 3/)]]);
});

test("a label named None or - is a class among words, and missing among numbers", () => {
  expect(read("x,y\n1,None\n2,Mild\n3,Severe\n4,NA\n", {}, LABELS).classes).toEqual([
    "Mild",
    "None",
    "Severe",
  ]);
  expect([...read("x,y\n1,+\n2,-\n3,+\n", {}, LABELS).train.y]).toEqual([-1, 1, -1]);
  expect([...read("x,y\n1,0\n2,None\n3,1\n", {}, LABELS).train.y]).toEqual([-1, 1]);
  expect([...read("x,y\n1,NA\n2,EU\n3,EU\n", { positive: ["NA"] }, LABELS).train.y]).toEqual([1, -1, -1]);
});

test("ARFF weights are no feature and no outcome", () => {
  const head = "@relation r\n@attribute p real\n@attribute c {no,yes}\n@data\n";
  const { train, notes } = read(`${head}5,yes,{3}\n{0 6}, {0.25}\n7,yes\n`, {}, LABELS);
  expect([[...train.x.data], [...train.y]]).toEqual([
    [5, 6, 7],
    [1, -1, 1],
  ]);
  expect(notes.join()).toMatch(/weights, which are not used/);
});

test("Matrix Market files may be unsigned, or huge and nearly empty", () => {
  expect(gridOf(read("%%MatrixMarket matrix array unsigned-integer general\n1 2\n4\n5\n").train)).toEqual([
    [4, 5],
  ]);
  const { notes } = summarise(
    read("%%MatrixMarket matrix coordinate real general\n900000 2 2\n2 1 5\n2 2 5\n"),
  );
  expect(notes.join()).toMatch(/899,999 rows have no observations.*"1", "3", "4", "5", "6" and 899,994 more/);
});

describe("a workbook", () => {
  const sheet = (first) => ({
    S: [
      ["id", "a"],
      [first, 1],
      ["z", 2],
    ],
  });
  test.each([
    [31, undefined, 45_351, "2024-02-29"],
    [58, undefined, 1, "1900-01-01"],
    [20, undefined, 0.75, "18:00"],
    [21, undefined, 0, "00:00:00"],
    [46, undefined, 1.5, "36:00:00"],
    [164, "h:mm AM/PM", 0.3125, "07:30"],
    [164, "[$-409]d\\-mmm;@", 45_351.5, "2024-02-29T12:00:00"],
    [164, "00000", 2134, "02134"],
    [164, "0.0 &quot;days&quot;;[Red]General", 3, "3"],
  ])("shows format %i (%s) as text", (id, code, value, text) => {
    const formats = code ? `<numFmts><numFmt numFmtId="${id}" formatCode="${code}"/></numFmts>` : "";
    const edit = (xml) => xml.replace('"14"', `"${id}"`).replace("<cellXfs>", () => `${formats}<cellXfs>`);
    expect(read(workbookOf(sheet({ xml: `s="1"><v>${value}</v>` }), 0, edit)).names.rows[0]).toBe(text);
  });

  test("says that a hidden row was used", () => {
    const hide = (xml) => xml.replace('<row r="3"', '<row hidden="1" r="3"');
    expect(read(workbookOf(sheet("y"), 0, hide)).notes).toEqual([
      expect.stringMatching(/1 hidden row.*row 3/),
    ]);
  });

  test.each([
    ["<sheetData>", `<sheetData>${"<a>".repeat(50_000)}`, /nested too deeply/],
    ['<row r="3"', '<row r="3000000000"', /number of rows comes to 3,000,000,000/],
  ])("past a limit gets one message", (from, to, message) => {
    expect(() => read(workbookOf(sheet("y"), 1, (xml) => xml.replace(from, to)))).toThrow(message);
  });
});

describe("an archive", () => {
  const TEXT = "a,b\n1,2\n3,\n";
  const packed = (text) => gzipSync(text, { level: 0 });

  test("has the checksum that zlib computes", () => {
    for (let length = 0; length < 12; length++) {
      const bytes = Uint8Array.from({ length: length + 1 }, (_, k) => 251 - 37 * k).subarray(1);
      expect(crc32(bytes)).toBe(gzipSync(bytes).subarray(-8).readUInt32LE());
    }
  });

  test.each([1, 2, 3, 4, 9, 512])("may be padded with %i zeros", (zeros) => {
    for (const parts of [[gzipSync(TEXT)], [packed(TEXT), gzipSync("")]])
      expect([...read(Buffer.concat([...parts, Buffer.alloc(zeros)])).train.y]).toEqual([1, 2, 3]);
  });

  test.each(
    Object.entries({
      gzip: packed(TEXT),
      "the first of two parts": Buffer.concat([packed(TEXT), packed("5,6\n")]),
      zip: zipOf({ "t.csv": TEXT }, 0),
      xlsx: workbookOf(
        {
          S: [
            ["1,2", "b"],
            [1, 2],
            [3, null],
          ],
        },
        0,
      ),
    }),
  )("with one digit changed is refused: %s", (_, archive) => {
    const damaged = Buffer.from(fileOf(archive).bytes);
    damaged.write("7", damaged.indexOf("1,2"));
    expect(() => read(damaged)).toThrow(/damaged.*wrong checksum/);
  });
});
