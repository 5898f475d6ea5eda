import { SEPARATORS, type Separator } from "../../../data/options.ts";
import type { Preview } from "../../../data/preview.ts";
import { kindOf } from "../../../problems/kinds/index.ts";
import type { Reading } from "../../../storage/reading.ts";
import { NumberField } from "../../kit/NumberField.tsx";
import { Select } from "../../kit/Select.tsx";
import { correctOptions } from "./draft.ts";
import { ListField } from "./ListField.tsx";

const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "utf-16be",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "shift_jis",
  "gb18030",
];
const SEPARATOR_OPTIONS = Object.entries(SEPARATORS).map(([value, label]) => ({
  value: value as Separator,
  label,
}));
const DECIMALS = [
  { value: ".", label: "point: 1.5" },
  { value: ",", label: "comma: 1,5" },
] as const;
const DUPLICATES = [
  { value: "", label: "refuse them" },
  { value: "mean", label: "average them" },
  { value: "first", label: "keep the first" },
  { value: "last", label: "keep the last" },
] as const;

const asOptions = (values: readonly string[]) =>
  [...new Set(values)].map((value) => ({ value, label: value }));

/** Which table to take from an archive or a workbook. */
export function PartChoices({
  reading: { read = {}, test },
  preview,
}: {
  reading: Reading;
  preview: Preview;
}) {
  const { members, sheets, member = "", sheet = "" } = preview;
  if (members.length < 2 && sheets.length < 2) return null;
  return (
    <div className="data-choices">
      {members.length > 1 && (
        <Select
          label="File in the archive"
          value={read.member ?? member}
          options={asOptions(members)}
          onChange={(chosen) => correctOptions({ member: chosen, roles: undefined })}
        />
      )}
      {members.length > 1 && !test && (
        <Select
          label="File in it to test on"
          value={read.testMember ?? ""}
          options={[{ value: "", label: "none" }, ...asOptions(members)]}
          onChange={(chosen) => correctOptions({ testMember: chosen || undefined })}
        />
      )}
      {sheets.length > 1 && (
        <Select
          label="Sheet"
          value={read.sheet ?? sheet}
          options={asOptions(sheets)}
          onChange={(chosen) => correctOptions({ sheet: chosen, roles: undefined })}
        />
      )}
    </div>
  );
}

/** The corrections that are seldom needed. */
export function FormatChoices({
  reading: { read = {}, kind },
  preview,
}: {
  reading: Reading;
  preview?: Preview;
}) {
  const encoding = read.encoding ?? preview?.encoding ?? ENCODINGS[0];
  const format = preview?.format ?? "text";
  return (
    <div className="data-choices narrow">
      {format === "text" && (
        <>
          <Select
            label="Separator"
            value={read.separator ?? preview?.separator ?? ","}
            options={SEPARATOR_OPTIONS}
            onChange={(separator) => correctOptions({ separator, roles: undefined })}
          />
          <Select
            label="Decimal mark"
            value={read.decimal ?? preview?.decimal ?? "."}
            options={DECIMALS}
            onChange={(decimal) => correctOptions({ decimal })}
          />
          <Select
            label="Encoding"
            value={encoding}
            options={asOptions([...ENCODINGS, encoding])}
            onChange={(chosen) => correctOptions({ encoding: chosen })}
          />
        </>
      )}
      {!preview && (
        <NumberField
          label="Lines to skip"
          value={read.skip ?? 0}
          min={0}
          integer
          onChange={(skip) => correctOptions({ skip })}
        />
      )}
      <ListField label="Also means missing" option="missing" read={read} example="-999, none" />
      {kindOf({ kind }).observesEntries && preview?.layout !== "grid" && (
        <Select
          label="Repeated cells"
          value={read.duplicates ?? ""}
          options={DUPLICATES}
          onChange={(rule) => correctOptions({ duplicates: rule || undefined })}
        />
      )}
    </div>
  );
}
