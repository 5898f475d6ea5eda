import { useState } from "react";
import { Button } from "./Button.tsx";
import { Field } from "./Field.tsx";

interface CopyableProps {
  readonly label: string;
  readonly text: string;
  readonly button?: string;
  readonly hint?: string;
}

/** A text with a button that copies it. */
export function Copyable({ label, text, button, hint }: CopyableProps) {
  const [outcome, setOutcome] = useState({ text: "", message: "" });
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: "Copied." });
    } catch {
      setOutcome({ text, message: "The browser refused. Select the text and copy it yourself." });
    }
  };
  // An input would drop the line breaks.
  const Box = text.includes("\n") ? "textarea" : "input";
  return (
    <Field label={label}>
      {(id) => (
        <>
          <div className="share-copy">
            <Box id={id} className="input" readOnly value={text} onFocus={({ target }) => target.select()} />
            <Button
              style={{ flex: "none" }}
              variant={button ? undefined : "primary"}
              aria-label={button ? undefined : `Copy ${label.toLowerCase()}`}
              onClick={copy}
            >
              {button ?? "Copy"}
            </Button>
          </div>
          <span className="hint" role="status">
            {outcome.text === text ? outcome.message : hint}
          </span>
        </>
      )}
    </Field>
  );
}
