import { type ReactNode, useContext, useEffect, useId, useRef, useState } from "react";
import type { Table } from "../../plots/panel.ts";
import type { PaperPanel } from "../../plots/paper/sheet.ts";
import { messageOf } from "../../rpc/errors.ts";
import { formatAddress, targetOf } from "../address/address.ts";
import { useLinkOptions, useRoute } from "../address/route.ts";
import { panelName, useAccess } from "./access.ts";
import { IconButton } from "./Button.tsx";
import { DataTable } from "./DataTable.tsx";
import { ExportDialog, type Exported } from "./export/ExportDialog.tsx";
import { Icon } from "./Icon.tsx";
import { Menu, MenuItem } from "./Menu.tsx";
import { Notice } from "./Notice.tsx";
import { Covered, expand, PanelNaming, useExpanded, useListedPanel } from "./panels.ts";
import { keyName, useShortcutList } from "./shortcuts.ts";

export interface Export {
  readonly label: string;
  run(): void | Promise<void>;
}

export interface FrameProps {
  /** Short, stable and unique in its view: links and exported files use it. */
  readonly id: string;
  readonly title: string;
  readonly note?: ReactNode;
  /** In a row of their own, under the title. */
  readonly controls?: ReactNode;
  /** One or two small controls, in the title's row. */
  readonly choices?: ReactNode;
  /** Seldom wanted. They open from a button among the tools. */
  readonly options?: ReactNode;
  /** Spans a row of the grid. */
  readonly wide?: boolean;
  /** What the frame shows, as a table: for reading, and for export as CSV. */
  readonly numbers?: () => Table;
  /** What the export preview draws. The numbers, unless given. */
  readonly paper?: () => PaperPanel;
  /** Files that are saved as they are, such as a photo. */
  readonly exports?: readonly Export[];
  readonly children: ReactNode;
}

/** The view's own buttons are out of sight while one panel fills the window. */
function ShortcutButtons() {
  return useShortcutList().map(
    ({ key, label, icon, run }) =>
      icon && (
        <IconButton key={key} icon={icon} label={label} title={`${label} (${keyName(key)})`} onClick={run} />
      ),
  );
}

function WholePageLink() {
  const { hide, lock } = useLinkOptions();
  const href = formatAddress(targetOf(useRoute()), { hide, lock });
  return (
    <a
      className="button quiet icon-only"
      href={href}
      target="_blank"
      rel="noreferrer"
      title="Open the whole page"
    >
      <Icon name="external" />
      <span className="visually-hidden">Open the whole page</span>
    </a>
  );
}

/** Keeps the panel's place in the page while it is away, and brings it back on Esc. */
function usePlaceKeeping(expanded: boolean) {
  const cell = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!expanded) return;
    const onKey = (event: KeyboardEvent) => {
      if (event.key === "Escape" && !event.defaultPrevented && !document.querySelector("dialog[open]"))
        expand(undefined);
    };
    addEventListener("keydown", onKey);
    return () => {
      removeEventListener("keydown", onKey);
      expand(undefined);
    };
  }, [expanded]);
  return { ref: cell, style: { minHeight: expanded ? cell.current?.offsetHeight : undefined } };
}

/** What every panel has: a title, a note, full screen, its numbers, exports, and a link's power to hide or embed it. */
export function Frame(props: FrameProps) {
  const id = useContext(PanelNaming)(props.id);
  return id === undefined ? null : <NamedFrame {...props} id={id} />;
}

function NamedFrame(props: FrameProps) {
  const { id, title, note, controls, choices, options, wide, numbers, paper, exports = [], children } = props;
  const titleId = useId();
  const { embed } = useLinkOptions();
  const { hidden } = useAccess(panelName(id));
  const { id: expandedId } = useExpanded();
  const [showsNumbers, setShowsNumbers] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [exported, setExported] = useState<Exported>();
  const [expanded, embedded] = [expandedId === id, embed === id];
  const place = usePlaceKeeping(expanded);
  useListedPanel(id, title);
  if (embed ? !embedded : hidden) return null;

  const drawn = showsNumbers ? (numbers ?? paper) : (paper ?? numbers);
  const preview = (panel: PaperPanel) =>
    setExported({ name: id, title, panels: [panel], numbers: numbers ?? (() => panel as Table) });
  const save = async ({ run }: Export) => {
    try {
      await run();
    } catch (error) {
      setFailure(messageOf(error));
    }
  };
  const solo = expanded || embedded;
  return (
    <div className={wide ? "frame-cell wide" : "frame-cell"} {...place}>
      <section
        className={`frame${solo ? " solo" : ""}${expanded ? " expanded" : ""}`}
        data-panel={id}
        aria-labelledby={titleId}
      >
        <div className="frame-head">
          <h2 id={titleId} className="frame-title">
            {title}
          </h2>
          <div className={solo ? "frame-tools" : "frame-tools on-request"}>
            {solo && <ShortcutButtons />}
            {options && (
              <Menu compact icon="options" label="Options of this panel">
                {options}
              </Menu>
            )}
            {numbers && (
              <IconButton
                icon="table"
                label="Show the numbers"
                aria-pressed={showsNumbers}
                onClick={() => setShowsNumbers(!showsNumbers)}
              />
            )}
            {drawn && exports.length === 0 && (
              <IconButton icon="download" label="Export this panel" onClick={() => preview(drawn())} />
            )}
            {exports.length > 0 && (
              <Menu compact icon="download" label="Export this panel">
                {drawn && <MenuItem onClick={() => preview(drawn())}>Preview…</MenuItem>}
                {exports.map((each) => (
                  <MenuItem key={each.label} onClick={() => save(each)}>
                    {each.label}
                  </MenuItem>
                ))}
              </Menu>
            )}
            {embedded && <WholePageLink />}
            <IconButton
              icon={expanded ? "shrink" : "expand"}
              label={expanded ? "Leave full screen" : "Full screen"}
              onClick={() => expand(expanded ? undefined : id)}
            />
          </div>
          {choices && <div className="frame-choices">{choices}</div>}
        </div>
        {controls && <div className="row">{controls}</div>}
        {failure && (
          <Notice kind="error" title="The export failed." onDismiss={() => setFailure(undefined)}>
            {failure}
          </Notice>
        )}
        {numbers && showsNumbers ? (
          <div className="frame-body frame-numbers">
            <DataTable table={numbers()} />
          </div>
        ) : (
          <Covered value={expandedId !== undefined && !expanded}>
            <div className="frame-body">{children}</div>
          </Covered>
        )}
        {note && <div className="frame-note">{note}</div>}
      </section>
      {exported && <ExportDialog exported={exported} onClose={() => setExported(undefined)} />}
    </div>
  );
}
