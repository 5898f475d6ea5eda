import type { ReactNode } from "react";
import "./task.css";

export function Verdict({
  isRight,
  lead,
  children,
}: {
  isRight?: boolean;
  lead: string;
  children?: ReactNode;
}) {
  return (
    <p className="lesson-verdict" data-right={isRight}>
      <strong>{lead}</strong> {children}
    </p>
  );
}
