import { expect, test } from "vitest";
import { withFix } from "../data/advice.ts";
import { readSchema } from "../data/options.ts";
import { COMPLETION, fileOf, read, workbookOf } from "../data/testing/files.ts";
import { asField } from "./advice.ts";
import { parseWords } from "./command.ts";
import { loadFiles } from "./data-source.ts";
import { joinNegatives } from "./flags.ts";
import { READ_FLAGS, readFlags } from "./read-flags.ts";

const shapeOf = ({ train }) => `${train.rows}x${train.cols}:${train.y.length}`;

/** What is printed after each of these words, up to the next piece of advice. */
async function adviceOn(content, purpose, wording?) {
  const said = await loadFiles(fileOf(content), undefined, purpose, {}, wording).then(
    ({ notes }) => notes.join("\n"),
    (error) => error.message,
  );
  return [...said.matchAll(/, add (.*?)(?= or, to |$)/gm)].map(([, advice]) => advice);
}

/** As a shell would split it. */
function optionsIn(flags) {
  const words = flags
    .match(/(?:'[^']*'|"[^"]*"|\\.|\S)+/g)
    .map((word) => word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, (_, a, b, c) => a ?? b ?? c));
  return readFlags(parseWords(joinNegatives(words), READ_FLAGS).values).options;
}

const panel = (more) =>
  ["A", "B"]
    .flatMap((firm, i) =>
      [2001, 2002, 2003].map((year, j) => `${firm},${year},${i + j ? 5 * i + j : ""},${more(i, j)}`),
    )
    .join("\n");
const hideB = (xml) =>
  xml.replace("<sheetData>", '<cols><col min="2" max="2" hidden="1"/></cols><sheetData>');

// Each file, with the matrix (rows x columns : values) that each piece of its advice must give.
test.each([
  ["town,key,2001,2002\nA,x,1.5,\nB,y,2.5,3\n", ["3x2:5"]],
  ["10,20,30\n14,12,\n22,17,11\n31,25,19\n", ["3x3:8"]],
  ["block,1,2\nside,left,right\n7,1.5,\n8,2.5,3\n", ["2x3:5"]],
  ["time,a,b\nkg,kg,kg\n7,1.5,\n8,2.5,3\n", ["2x3:5", "3x3:5"]],
  ["5,b,7.5\n1,2,\n3,4,5\n2,1,9\n", ["3x3:8", "4x2:7", "4x3:10"]],
  [`firm,year,sales,staff\n${panel((i, j) => 9 + i + j)}`, ["2x3:5"]],
  [`firm,year,sales,aid\n${panel((i) => i)}`, ["6x2:11"]],
  ["year,3,zip,b\n2001,1.5,02134,\n2002,2.5,90210,3\n", ["2x4:7"]],
  ["name,m1,m2\nAl,0102,0101\nBea,NA,0202\n", ["2x2:3"]],
  ["a,b\n12,30\n-999,31\n14,\n15,33\n", ["4x2:6"]],
  ['a,"it\'s $5, net",b,c\n1,2,3,4\n2,-x y,,5\n3,4,5,?!\n4,5,6,7\n', ["4x2:7", "4x4:13"]],
  ['a,b\n"1,234",2\n"5,678",\n', ["2x2:3", "2x2:3"]],
  ["user,item,rating\na,x,1\nb,y,5\na,x,2\n", ["2x2:2", "2x2:2", "2x2:2"]],
  [
    workbookOf(
      {
        S: [
          ["a", "b"],
          [1.5, 2],
          [3, null],
        ],
      },
      0,
      hideB,
    ),
    ["2x1:2"],
  ],
  ["x,y\n1,None\n2,Mild\n3,Severe\n", ["1x1:2"], { kind: "multitask", loss: "logistic" }],
])("advice %# works as flags, as a field and as a button", async (content, shapes, purpose = COMPLETION) => {
  const flags = await adviceOn(content, purpose);
  expect(flags.map((advice) => shapeOf(read(content, optionsIn(advice), purpose)))).toEqual(shapes);
  const fields = (await adviceOn(content, purpose, asField)).map((advice) =>
    readSchema.parse(JSON.parse(advice.replace(/ to problem.data.read$/, ""))),
  );
  expect(fields.map((field) => shapeOf(read(content, withFix({}, { read: field }), purpose)))).toEqual(
    shapes,
  );
});

test("a fix adds to the options that were given, and what was given is not questioned", () => {
  const text = "a,b,c,d\n1,n/d,3,4\n2,5,oops,5\n3,4,5,\n";
  const given = { missing: ["n/d"], roles: { ignore: ["a"] } };
  const fixed = (k) => {
    try {
      return read(text, given);
    } catch ({ fixes }) {
      return shapeOf(read(text, withFix(given, fixes[k])));
    }
  };
  expect([fixed(0), fixed(1)]).toEqual(["3x2:4", "3x3:6"]);
  const loaded = read("year,2001,2002\n1990,1.5,\n1991,2.5,3\n", { header: true, roles: { value: ["1-3"] } });
  expect([shapeOf(loaded), loaded.doubts]).toEqual(["2x3:5", []]);
});
