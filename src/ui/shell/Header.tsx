import { useEffect, useRef, useState } from "react";
import { HOME } from "../address/address.ts";
import { hrefTo, useRoute } from "../address/route.ts";
import { HOMEWORK_KEY, useActiveHomework } from "../homework/active.ts";
import { Button } from "../kit/Button.tsx";
import { ExportMenu, ExportSlot } from "../kit/ExportSlot.tsx";
import { Menu, MenuItem } from "../kit/Menu.tsx";
import { PRODUCT } from "../kit/title.ts";
import { togglePresenting, toggleTheme, usePresenting, useTheme } from "../theme/preferences.ts";
import { ReportItems } from "./Homework.tsx";
import { ShareDialog } from "./ShareDialog.tsx";
import { TABS } from "./views.ts";

/** Each tab leads back to the experiment that its view last showed. */
function Tabs() {
  const route = useRoute();
  const lastQuery = useRef(new Map<string, string>());
  useEffect(() => {
    if (!route.id) lastQuery.current.set(route.view, route.search);
  }, [route]);
  const homework = useActiveHomework(({ id }) => id);
  const queryOf = (view: string) => {
    if (view === route.view && !route.id) return route.search;
    const query = lastQuery.current.get(view);
    // It would open again a homework that has been left.
    return [null, homework].includes(new URLSearchParams(query).get(HOMEWORK_KEY)) ? query : undefined;
  };
  return (
    <nav className="tabs" aria-label="Views">
      {Object.entries(TABS).map(([view, label]) => (
        <a
          key={view}
          href={hrefTo({ view, query: queryOf(view) })}
          aria-current={view === route.view ? "page" : undefined}
        >
          {label}
        </a>
      ))}
    </nav>
  );
}

export function Header({ onHelp }: { onHelp: () => void }) {
  const dark = useTheme() === "dark";
  const presenting = usePresenting();
  const [sharing, setSharing] = useState(false);
  return (
    <header className="header">
      <a className="brand" href={hrefTo({ view: HOME })}>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M4 3v18" stroke="var(--blue)" />
          <path d="M10 10v11" stroke="var(--orange)" />
          <path d="M16 16v5" stroke="var(--green)" />
          <path d="M22 21v0" stroke="var(--muted)" />
        </svg>
        {PRODUCT}
      </a>
      <Tabs />
      <div className="header-actions">
        <Button variant="quiet" icon="link" onClick={() => setSharing(true)}>
          <span className="button-label">Share</span>
        </Button>
        <ExportMenu />
        <ExportSlot>
          <ReportItems />
        </ExportSlot>
        <Menu label="Display" icon="present">
          <MenuItem onClick={togglePresenting}>
            {presenting ? "Leave presenter mode" : "Presenter mode"}
          </MenuItem>
          <MenuItem onClick={toggleTheme}>{dark ? "Light theme" : "Dark theme"}</MenuItem>
          <MenuItem onClick={onHelp}>Keyboard shortcuts</MenuItem>
        </Menu>
      </div>
      {sharing && <ShareDialog onClose={() => setSharing(false)} />}
    </header>
  );
}
