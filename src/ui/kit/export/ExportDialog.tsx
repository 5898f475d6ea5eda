import { type ComponentType, useEffect, useState } from "react";
import type { Table } from "../../../plots/panel.ts";
import type { PaperPanel } from "../../../plots/paper/sheet.ts";
import { Dialog } from "../Dialog.tsx";
import { Notice } from "../Notice.tsx";

/** As they were when the export was asked for. */
export interface Exported {
  /** Of the files, without an extension. */
  readonly name: string;
  readonly title: string;
  readonly panels: readonly PaperPanel[];
  /** What a reader must be told. It is printed under the figure, unless the user says not to. */
  readonly caveat?: string;
  numbers(): Table;
}

/** The one preview for every panel and figure. Its code and its font are loaded when it first opens. */
export function ExportDialog({ exported, onClose }: { exported: Exported; onClose(): void }) {
  const [loaded, setLoaded] = useState<{ Preview: ComponentType<Exported> } | "failed">();
  useEffect(() => {
    import("./Preview.tsx").then(setLoaded, () => setLoaded("failed"));
  }, []);
  return (
    <Dialog title={`Export: ${exported.title}`} wide onClose={onClose}>
      {loaded === "failed" ? (
        <Notice kind="error" title="The preview did not load.">
          Check the connection, and reload the page.
        </Notice>
      ) : loaded ? (
        <loaded.Preview {...exported} />
      ) : (
        <p className="muted">Drawing the preview…</p>
      )}
    </Dialog>
  );
}
