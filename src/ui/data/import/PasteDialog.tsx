import { useState } from "react";
import { Button } from "../../kit/Button.tsx";
import { Dialog } from "../../kit/Dialog.tsx";
import { Field } from "../../kit/Field.tsx";
import { pastedFile } from "./arrivals.ts";
import { openFiles } from "./open.ts";
import { close } from "./session.ts";

const EXAMPLE = "name,maths,physics,art\nAda,9,,4\nBen,5,6,\nCleo,,8,7";

export function PasteDialog() {
  const [text, setText] = useState("");
  return (
    <Dialog title="Paste a table" onClose={close}>
      <Field
        label="Cells from a spreadsheet, or lines of a CSV file"
        hint="Leave a cell empty if its value is not known."
      >
        {(id) => (
          <textarea
            id={id}
            className="input data-text"
            rows={9}
            placeholder={EXAMPLE}
            spellCheck={false}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        )}
      </Field>
      <div className="row data-end">
        <Button onClick={close}>Cancel</Button>
        <Button variant="primary" disabled={!text.trim()} onClick={() => openFiles([pastedFile(text)])}>
          Preview
        </Button>
      </div>
    </Dialog>
  );
}
