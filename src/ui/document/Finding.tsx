import type { ReactNode } from "react";
import "./task.css";

export function Finding({
  isRight,
  lead,
  children,
}: {
  isRight?: boolean;
  lead: ReactNode;
  children?: ReactNode;
}) {
  return (
    <div className="lesson-verdict" data-right={isRight}>
      <strong>{lead}</strong> {children}
    </div>
  );
}
