import type { ReadOptions } from "../../../data/options.ts";
import type { Preview } from "../../../data/preview.ts";
import { NumberField } from "../../kit/NumberField.tsx";
import { correctOptions } from "./draft.ts";

/** Moves the top and the bottom of the table. Its sides move with the columns' roles. */
export function Edges({ preview: { edges, rows }, read }: { preview: Preview; read: ReadOptions }) {
  if (!edges) return null;
  const header = edges.heading[0]?.line;
  const first = read.firstLine ?? rows[0]?.line;
  const last = read.lastLine ?? edges.tail.at(-1)?.line;
  return (
    <div className="data-edges">
      <NumberField
        label="Header on line"
        value={header}
        placeholder="none"
        min={1}
        integer
        onChange={(line) => correctOptions({ skip: line - 1, header: true, firstLine: undefined })}
        onClear={() => correctOptions({ header: false })}
      />
      <NumberField
        label="Values from line"
        value={first}
        min={1}
        max={last}
        integer
        onChange={(firstLine) =>
          correctOptions({ firstLine, ...(firstLine <= (read.skip ?? 0) && { skip: undefined }) })
        }
        onClear={() => correctOptions({ firstLine: undefined })}
      />
      <NumberField
        label="to line"
        value={last}
        placeholder="the last"
        min={first}
        integer
        onChange={(lastLine) => correctOptions({ lastLine })}
        onClear={() => correctOptions({ lastLine: undefined })}
      />
    </div>
  );
}
