// The data that is at hand without a file: the samples, and what this browser has stored.
import { SAMPLES, type Sample } from "../../../samples/catalogue.ts";
import { Button, IconButton } from "../../kit/Button.tsx";
import { Dialog } from "../../kit/Dialog.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { forgetFile, useStoredFiles } from "../stored-files.ts";
import { describeSize } from "./describe.ts";
import { openNamed } from "./open.ts";
import { close } from "./session.ts";

export function Credit({ sample: { credit, licence } }: { sample: Sample }) {
  return (
    <p className="hint">
      {credit}{" "}
      <a href={licence.url} target="_blank" rel="noreferrer">
        {licence.name}
      </a>
    </p>
  );
}

export function SamplesDialog() {
  return (
    <Dialog title="Samples" onClose={close}>
      <ul className="data-list">
        {SAMPLES.map((sample) => (
          <li key={sample.file}>
            <div>
              <h3>{sample.title}</h3>
              <p>{sample.description}</p>
              <Credit sample={sample} />
            </div>
            <Button aria-label={`Open ${sample.title}`} onClick={() => openNamed(sample.file)}>
              Open
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

export function StoredDialog() {
  const { files = [], failure } = useStoredFiles();
  return (
    <Dialog title="Stored files" onClose={close}>
      <p className="muted">
        This browser keeps a copy of each file that you open, so that reloading and links work. Removing a
        copy leaves your own file as it is.
      </p>
      {failure && <Notice kind="error">{failure}</Notice>}
      {files.length === 0 && <p>No files are stored.</p>}
      <ul className="data-list">
        {files.map(({ name, size, savedAt }) => (
          <li key={name}>
            <div>
              <strong>{name}</strong>
              <p className="hint">
                {describeSize(size)}, stored{" "}
                {new Date(savedAt).toLocaleDateString("en-GB", { dateStyle: "medium" })}
              </p>
            </div>
            <Button aria-label={`Open ${name}`} onClick={() => openNamed(name)}>
              Open
            </Button>
            <IconButton icon="trash" label={`Remove ${name}`} onClick={() => forgetFile(name)} />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
