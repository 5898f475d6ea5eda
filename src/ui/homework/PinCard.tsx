import { type ReactNode, useMemo } from "react";
import { IconButton } from "../kit/Button.tsx";
import { JobStatus } from "../kit/JobStatus.tsx";
import { Disclosure } from "../kit/Section.tsx";
import { Listings, Panels } from "./Parts.tsx";
import { addressOf, settingsText, titleOf } from "./subject.ts";
import type { Pending } from "./usePendingPin.ts";
import { changePin, type Pin, unpackPanels } from "./work.ts";

interface Props {
  readonly workId: string;
  readonly pin: Pin;
  readonly label: string;
  readonly pending: Pending;
  /** Its own answer, if it belongs to no question. */
  readonly children?: ReactNode;
  onOpen(): void;
}

/** A run that the student has added to the report. */
export function PinCard({ workId, pin, label, pending, children, onOpen }: Props) {
  const { subject, answer } = pin;
  const panels = useMemo(() => pin.panels && unpackPanels(pin.panels), [pin.panels]);
  const remove = () =>
    (!answer || confirm("Remove this run, and the answer beside it?")) && changePin(workId, pin.id);
  return (
    <section className="homework-pin stack" aria-label={label}>
      <div className="homework-pin-head">
        <strong>
          {label}: {titleOf(subject)}
        </strong>
        <a href={addressOf(subject)} onClick={onOpen}>
          Open it again
        </a>
        <IconButton icon="trash" label={`Remove ${label.toLowerCase()}`} onClick={remove} />
      </div>
      {children}
      {panels && <Panels panels={panels} />}
      {pending.pinId === pin.id ? (
        <JobStatus job={pending.job} label="Computing its plots" share={pending.job.update} />
      ) : (
        !panels && <p className="muted">Waiting for the runs that were added later.</p>
      )}
      <Disclosure title="Settings and code">
        <p className="hint">{settingsText(subject) || "The figure's own."}</p>
        <Listings subject={subject} />
      </Disclosure>
    </section>
  );
}
