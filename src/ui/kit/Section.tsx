// Groups of controls. A hidden group stays mounted, as its children may be doing work.
import { type ReactNode, useState } from "react";
import { useAccess } from "./access.ts";
import { Icon } from "./Icon.tsx";

interface GroupProps {
  readonly title: string;
  /** What a link calls the whole group, in `hide=` and `lock=`. */
  readonly name?: string;
  readonly children: ReactNode;
}

export function Section({ title, name, children }: GroupProps) {
  const { hidden, locked } = useAccess(name, `${title} (all)`);
  return (
    <section className="section" hidden={hidden}>
      <h2>{title}</h2>
      <fieldset className="section-body" role="none" disabled={locked}>
        {children}
      </fieldset>
    </section>
  );
}

/** A named group without a heading. */
export function Group({ title, name, children }: GroupProps) {
  const { hidden, locked } = useAccess(name, `${title} (all)`);
  return (
    <fieldset className="section-body" role="none" hidden={hidden} disabled={locked}>
      {children}
    </fieldset>
  );
}

/** `open` unfolds it. Only the reader folds it again, so that it never closes under the pointer. */
export function Disclosure({ title, name, open, children }: GroupProps & { open?: boolean }) {
  const { hidden } = useAccess(name);
  const [wasOpened, setOpened] = useState(open);
  if (open && !wasOpened) setOpened(true);
  return (
    <details className="disclosure" open={wasOpened} hidden={hidden}>
      <summary>
        <Icon name="right" />
        {title}
      </summary>
      <Group {...{ title, name }}>{children}</Group>
    </details>
  );
}
