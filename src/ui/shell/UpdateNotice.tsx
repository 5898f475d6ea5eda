import { Button } from "../kit/Button.tsx";
import { Notice } from "../kit/Notice.tsx";
import { usePresenting } from "../theme/preferences.ts";
import { applyUpdate, useUpdate } from "./offline.ts";

async function reload(): Promise<void> {
  if (!(await applyUpdate())) useUpdate.setState({ state: "blocked" });
}

/** It never interrupts a lecture. */
export function UpdateNotice() {
  const { state } = useUpdate();
  const presenting = usePresenting();
  if (state === "none" || presenting) return null;
  return (
    <div className="update-notice">
      <Notice
        kind="info"
        title="A new version is ready."
        actions={<Button onClick={reload}>Reload</Button>}
        onDismiss={() => useUpdate.setState({ state: "none" })}
      >
        {state === "blocked"
          ? "Close the lab’s other tabs first: they still run on this version."
          : "This page keeps working until you reload it."}
      </Notice>
    </div>
  );
}
