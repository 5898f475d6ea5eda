import type { ReadOptions } from "../../../data/options.ts";
import { TextField } from "../TextField.tsx";
import { correctOptions } from "./draft.ts";

interface Props {
  readonly label: string;
  readonly option: "missing" | "positive" | "negative";
  readonly read: ReadOptions;
  readonly example: string;
}

/** A correction that is a list of words, typed with commas between them. */
export function ListField({ label, option, read, example }: Props) {
  const onCommit = (text: string) => {
    const items = text.split(",").flatMap((item) => item.trim() || []);
    correctOptions({ [option]: items.length > 0 ? items : undefined });
  };
  return (
    <TextField
      label={label}
      value={read[option]?.join(", ") ?? ""}
      placeholder={example}
      onCommit={onCommit}
    />
  );
}
