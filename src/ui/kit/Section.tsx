// Groups of controls. A hidden group stays mounted, as its children may be doing work.
import type { ReactNode } from "react";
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

export function Disclosure({ title, name, open, children }: GroupProps & { open?: boolean }) {
  const { hidden, locked } = useAccess(name, `${title} (all)`);
  return (
    <details className="disclosure" open={open} hidden={hidden}>
      <summary>
        <Icon name="right" />
        {title}
      </summary>
      <fieldset className="section-body" role="none" disabled={locked}>
        {children}
      </fieldset>
    </details>
  );
}
