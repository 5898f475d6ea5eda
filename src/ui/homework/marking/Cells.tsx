// What the table of the class, a question and a single report all show of a student.
import { marks } from "./classes.ts";
import type { Wording } from "./findings.ts";
import type { RollRow } from "./roll.ts";

export const nameOf = ({ student, entry }: RollRow) => student.trim() || entry.name;

export function Said({ text, detail, isFault }: Wording) {
  return (
    <div>
      <span className={isFault ? "marking-fault" : undefined}>{text}</span>
      {detail && <span className="hint"> {detail}</span>}
    </div>
  );
}

export function MarkInput({ row, field }: { row: RollRow; field: "mark" | "comment" }) {
  const { id } = row.entry;
  const value = marks.use((all) => all.value[id]?.[field] ?? "");
  const label = field === "mark" ? "Mark" : "Comment";
  return (
    <input
      className={`input marking-${field}`}
      aria-label={`${label} for ${nameOf(row)}`}
      placeholder={label}
      maxLength={field === "mark" ? 20 : 2000}
      value={value}
      onChange={({ target: { value: typed } }) =>
        marks.update((all) => ({ ...all, [id]: { ...all[id], [field]: typed } }))
      }
    />
  );
}
