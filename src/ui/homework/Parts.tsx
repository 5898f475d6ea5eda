// What the student's page and the teacher's both show of a run.
import type { Panel } from "../../plots/panel.ts";
import { Chart } from "../kit/Chart.tsx";
import { DataTable } from "../kit/DataTable.tsx";
import { Scroller } from "../kit/layout.tsx";
import { codesIn, type Subject } from "./subject.ts";
import "./homework.css";

export const numbered = <Item,>(items: readonly Item[]) => items.map((item, i) => ({ item, number: i + 1 }));

export function Panels({ panels }: { panels: readonly Panel[] }) {
  return numbered(panels).map(({ item: panel, number }) => (
    <figure key={number} className="homework-panel">
      <figcaption>{panel.title}</figcaption>
      {panel.kind === "table" ? <DataTable table={panel} /> : <Chart plot={panel} height={14} />}
      {panel.note && <p className="hint">{panel.note}</p>}
    </figure>
  ));
}

export function Listing({ code, label }: { code: string; label: string }) {
  return (
    <Scroller label={label}>
      {/* Characters that reorder or hide text could disguise code that asks for consent. */}
      <pre className="homework-code">{code.replace(/[\p{Cf}\u2028\u2029]|\r(?!\n)/gu, "\uFFFD")}</pre>
    </Scroller>
  );
}

export function Listings({ subject }: { subject: Subject }) {
  return numbered(codesIn(subject)).map(({ item: code, number }) => (
    <Listing key={number} code={code} label={`Code of method ${number}`} />
  ));
}
