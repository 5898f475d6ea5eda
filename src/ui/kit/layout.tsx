import { type ReactNode, useState } from "react";
import { useLinkOptions } from "../address/route.ts";
import { ALL_CONTROLS, useAccess } from "./access.ts";
import { Button } from "./Button.tsx";

interface Parent {
  readonly children: ReactNode;
}

/** Brings a plot into the half of a phone's screen that the open settings leave free. */
function showPlot(): void {
  const plots = [...document.querySelectorAll(".workspace-main :is(.chart, .landscape-plot, .data-photos)")];
  const onScreen = plots.find((plot) => {
    const { top, bottom } = plot.getBoundingClientRect();
    return top + bottom > 0 && top + bottom < 2 * innerHeight;
  });
  (onScreen ?? plots[0])?.scrollIntoView();
}

/** Controls beside the results. On a phone they are a sheet at the foot. Hidden or folded, they stay mounted. */
export function Workspace({ sidebar, children }: Parent & { sidebar: ReactNode }) {
  const { hidden, locked } = useAccess(ALL_CONTROLS, "The whole sidebar");
  const { embed } = useLinkOptions();
  const [folded, setFolded] = useState(true);
  return (
    <div className="workspace">
      <aside
        className={folded ? "sidebar folded" : "sidebar"}
        aria-label="Settings"
        hidden={hidden || Boolean(embed)}
      >
        <Button
          className="sidebar-toggle"
          icon={folded ? "options" : "down"}
          aria-expanded={!folded}
          onClick={() => {
            if (folded) showPlot();
            setFolded(!folded);
          }}
        >
          Settings
        </Button>
        <fieldset className="sidebar-body" role="none" disabled={locked}>
          {sidebar}
        </fieldset>
      </aside>
      <div className="workspace-main stack">{children}</div>
    </div>
  );
}

export const PanelGrid = ({ children }: Parent) => <div className="panel-grid">{children}</div>;

export function Page({ prose, children }: Parent & { prose?: boolean }) {
  return <div className={prose ? "page prose" : "page stack"}>{children}</div>;
}

/** For content that may be wider or taller than its place. */
export function Scroller({ label, children }: Parent & { label: string }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can only scroll what it can focus
    <section className="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
