import type { ReactNode } from "react";
import { IconButton } from "./Button.tsx";
import { Icon } from "./Icon.tsx";

interface NoticeProps {
  readonly kind: "error" | "warning" | "info";
  readonly title?: string;
  /** The way on. */
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
  onDismiss?(): void;
}

export function Notice({ kind, title, actions, children, onDismiss }: NoticeProps) {
  return (
    <div className={`notice ${kind}`} role={kind === "error" ? "alert" : "status"}>
      <Icon name={kind === "info" ? "info" : "warning"} />
      <div className="notice-body">
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
        {actions && <div className="row">{actions}</div>}
      </div>
      {onDismiss && <IconButton icon="close" label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
