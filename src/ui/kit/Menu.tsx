import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { Button, IconButton } from "./Button.tsx";
import type { IconName } from "./Icon.tsx";

interface MenuProps {
  readonly label: string;
  readonly icon?: IconName;
  /** Shows the icon alone. */
  readonly compact?: boolean;
  readonly children: ReactNode;
}

/** A button that shows a list of buttons or checkboxes. Tab and the arrow keys move through them. */
export function Menu({ label, icon = "down", compact, children }: MenuProps) {
  const [opens, setOpens] = useState<"from-left" | "from-right">();
  const menu = useRef<HTMLDivElement>(null);
  const id = useId();

  // Native listeners, as items that arrive through a portal bubble elsewhere in React.
  useEffect(() => {
    const element = menu.current;
    if (!opens || !element) return;
    const buttons = () => [...element.querySelectorAll<HTMLElement>("button:enabled, input:enabled")];
    const close = () => {
      setOpens(undefined);
      if (element.contains(document.activeElement)) buttons()[0].focus();
    };
    const closeIfOutside = ({ target }: Event) => element.contains(target as Node) || setOpens(undefined);
    const closeIfChosen = ({ target }: Event) => (target as Element).closest(".menu-item") && close();
    const onKey = (event: KeyboardEvent) => {
      const move = { ArrowDown: 1, ArrowUp: -1, Escape: 0 }[event.key];
      if (move === undefined) return;
      event.preventDefault();
      if (move === 0) return close();
      const all = buttons();
      all.at((all.indexOf(event.target as HTMLElement) + move) % all.length)?.focus();
    };
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener("pointerdown", closeIfOutside, { signal });
    document.addEventListener("focusin", closeIfOutside, { signal });
    document.addEventListener("click", closeIfChosen, { signal });
    document.addEventListener("keydown", onKey, { signal });
    return () => listening.abort();
  }, [opens]);

  const trigger = {
    icon,
    "aria-expanded": opens !== undefined,
    "aria-controls": id,
    onClick() {
      const onLeft = (menu.current?.getBoundingClientRect().right ?? 0) < Math.min(320, innerWidth / 2);
      setOpens(opens ? undefined : onLeft ? "from-left" : "from-right");
    },
  };
  return (
    <div className="menu" ref={menu}>
      {compact ? (
        <IconButton label={label} {...trigger} />
      ) : (
        <Button variant="quiet" {...trigger}>
          <span className="button-label">{label}</span>
        </Button>
      )}
      <div id={id} className={`menu-list ${opens ?? ""}`} hidden={!opens}>
        {children}
      </div>
    </div>
  );
}

export function MenuItem(props: { onClick: () => void; disabled?: boolean; children: ReactNode }) {
  return <button type="button" className="menu-item" {...props} />;
}
