// What stands beside the code.

import { GAP_MESSAGE } from "../../solvers/own/templates.ts";
import { Scroller } from "../kit/layout.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Disclosure } from "../kit/Section.tsx";
import type { Output } from "./output.ts";
import { TOOLS } from "./vocabulary.ts";

export function Ending({ ending }: Pick<Output, "ending">) {
  if (ending?.type === "failed") {
    const isGap = ending.message === GAP_MESSAGE;
    const where = ending.line ? `Line ${ending.line}: ` : "";
    return (
      <Notice kind={isGap ? "info" : "error"}>
        {where ? where + ending.message : `It failed: ${ending.message}`}
      </Notice>
    );
  }
  if (ending?.type === "overdue")
    return (
      <Notice kind="error" title={`It was stopped after ${ending.seconds} s without a yield.`}>
        Look for a loop that never ends, or one that has no <code>yield</code> inside.
      </Notice>
    );
  if (ending?.type !== "ended") return null;
  return (
    <Notice kind="info" title="The code returned before the lab stopped it.">
      It may loop for ever, with <code>for (;;)</code>: the lab decides when to stop.
    </Notice>
  );
}

export function Console({ logs }: Pick<Output, "logs">) {
  return (
    <div className="own-console">
      <h3 className="eyebrow">Console</h3>
      {logs.length === 0 ? (
        <p className="muted">
          <code>console.log</code> prints here.
        </p>
      ) : (
        <Scroller label="Console">
          <pre>{logs.join("\n")}</pre>
        </Scroller>
      )}
    </div>
  );
}

export function ToolList() {
  return (
    <Disclosure title="What solve is given">
      <dl className="own-tools">
        {Object.entries(TOOLS).map(([name, [call, meaning]]) => (
          <div key={name}>
            <dt>
              <code>{name + call}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p className="muted">
        <code>Matrix.add(A, B)</code> makes a new matrix, but <code>A.add(B)</code> changes A. The same goes
        for <code>sub</code>, <code>mul</code> and <code>div</code>.
      </p>
      <p className="muted">
        You may yield <code>{"{ left, right }"}</code>, which stands for left · rightᵀ, and pass it to{" "}
        <code>gradient</code>. Then no matrix of X’s size is formed.
      </p>
      <p className="muted">
        Ctrl+Enter runs the code, Ctrl+Space completes a name, and Tab leaves the editor.
      </p>
    </Disclosure>
  );
}
