import { useDeferredValue, useMemo, useState } from "react";
import { create } from "zustand";
import { latexText } from "../../../data/write/latex.ts";
import { captionOf } from "../../../plots/paper/caption.ts";
import { type PaperOptions, type PaperSize, plainMarks, type Sheet } from "../../../plots/paper/sheet.ts";
import { missingCharacters, sheetOf } from "../../../plots/paper/typeface.ts";
import { labelsIn } from "../../../plots/paper/wording.ts";
import { messageOf } from "../../../rpc/errors.ts";
import { Button } from "../Button.tsx";
import { Checkbox } from "../Checkbox.tsx";
import { download } from "../download.ts";
import { Field } from "../Field.tsx";
import { formatNumber } from "../format.ts";
import { Notice } from "../Notice.tsx";
import { Segmented } from "../Segmented.tsx";
import { BIBTEX } from "./citation.ts";
import type { Exported } from "./ExportDialog.tsx";
import { FORMATS, svgAddress } from "./formats.ts";
import { shownSource } from "./shown.ts";
import "./preview.css";

const SIZES: { value: PaperSize; label: string }[] = [
  { value: "column", label: "Column" },
  { value: "page", label: "Page" },
  { value: "slide", label: "Slide" },
];

/** They last until the page is left, so that the next figure of a paper matches this one. */
const useChoices = create<{ size?: PaperSize; isGrey: boolean; labels: ReadonlyMap<string, string> }>(() => ({
  isGrey: false,
  labels: new Map(),
}));

function Drawing({ sheet }: { sheet: Sheet }) {
  const { address, missing, type } = useMemo(() => {
    const sizes = plainMarks(sheet).flatMap((mark) => (mark.kind === "text" ? mark.size : []));
    return {
      address: svgAddress(sheet),
      missing: missingCharacters(sheet),
      type: Math.min(...new Set(sizes)),
    };
  }, [sheet]);
  const [width, height] = [sheet.width, sheet.height].map((points) => Math.round((points * 25.4) / 72));
  return (
    <div className="stack export-drawing">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a tall figure scrolls, by keyboard too */}
      <div className="export-paper" tabIndex={0}>
        <img src={address} alt={`Preview of ${sheet.title}`} style={{ width: `${1.5 * sheet.width}pt` }} />
      </div>
      <p className="hint">
        {width} × {height} mm, with type of {formatNumber(type, 2)} pt.
      </p>
      {missing.length > 0 && (
        <Notice kind="warning" title={`The font has no ${missing.slice(0, 12).join(" ")}`}>
          The PDF shows boxes there, and the SVG uses the reader’s fonts. Reword these labels, or save a PNG.
        </Notice>
      )}
    </div>
  );
}

function Labels({ texts }: { texts: readonly string[] }) {
  const { labels } = useChoices();
  return (
    <fieldset className="field export-labels">
      <legend>Labels</legend>
      {texts.map((text) => (
        <input
          key={text}
          className="input"
          aria-label={`Label for ${text}`}
          placeholder={`${text} (left out)`}
          maxLength={300}
          value={labels.get(text) ?? text}
          onChange={({ target }) => useChoices.setState({ labels: new Map(labels).set(text, target.value) })}
        />
      ))}
    </fieldset>
  );
}

export function Preview({ name, panels, caveat, numbers }: Exported) {
  const {
    size = panels.length > 1 || panels[0].kind !== "plot" ? "page" : "column",
    isGrey,
    labels,
  } = useChoices();
  const [{ experiment, link }] = useState(shownSource);
  const [title, setTitle] = useState("");
  const [edited, setEdited] = useState<string>();
  const [printsCaption, setPrintsCaption] = useState(Boolean(caveat));
  const [outcome, setOutcome] = useState<{ text: string; hasFailed?: boolean }>();
  const caption = edited ?? [captionOf(panels, experiment, labels), caveat].filter(Boolean).join(" ");
  const printed = printsCaption ? caption : undefined;
  const options = useMemo<PaperOptions>(
    () => ({ size, isGrey, labels, title, link, caption: printed }),
    [size, isGrey, labels, title, link, printed],
  );
  // Typing does not wait for a large figure.
  const drawn = useDeferredValue(options);
  const sheet = useMemo(() => sheetOf(panels, drawn), [panels, drawn]);

  async function attempt(done: string, act: () => Promise<void>) {
    try {
      await act();
      setOutcome({ text: done });
    } catch (error) {
      setOutcome({ text: messageOf(error), hasFailed: true });
    }
  }
  const copies = [
    ["caption for LaTeX", `\\caption{${latexText(caption)}}`],
    ["link", link],
    ["BibTeX", BIBTEX],
  ];
  return (
    <>
      <div className="export-preview">
        <Drawing sheet={sheet} />
        <div className="stack">
          <Segmented
            label="Size"
            value={size}
            options={SIZES}
            onChange={(size) => useChoices.setState({ size })}
          />
          <Checkbox
            label="Greyscale"
            checked={isGrey}
            onChange={(isGrey) => useChoices.setState({ isGrey })}
          />
          <Field label="Title">
            {(id) => (
              <input
                id={id}
                className="input"
                placeholder="None"
                maxLength={300}
                value={title}
                onChange={({ target }) => setTitle(target.value)}
              />
            )}
          </Field>
          <Labels texts={labelsIn(panels)} />
        </div>
      </div>
      <div className="row">
        {FORMATS.map(({ label, extension, hint, write }, i) => (
          <Button
            key={label}
            icon="download"
            variant={i === 0 ? "primary" : undefined}
            title={hint}
            onClick={() =>
              attempt(`Saved ${name}.${extension}.`, async () => {
                const draft = { panels, options, caption, numbers, sheet: sheetOf(panels, options) };
                download(`${name}.${extension}`, await write(draft));
              })
            }
          >
            {label}
          </Button>
        ))}
        <span className="hint" role="status">
          {outcome?.hasFailed ? "" : outcome?.text}
        </span>
      </div>
      {outcome?.hasFailed && (
        <Notice kind="error" title="The export failed." onDismiss={() => setOutcome(undefined)}>
          {outcome.text}
        </Notice>
      )}
      <Field label="Caption">
        {(id) => (
          <textarea
            id={id}
            className="input export-caption"
            rows={3}
            value={caption}
            onChange={({ target }) => setEdited(target.value)}
          />
        )}
      </Field>
      <div className="row">
        <Checkbox label="Print it under the figure" checked={printsCaption} onChange={setPrintsCaption} />
        {copies.map(([what, text]) => (
          <Button key={what} variant="quiet" onClick={() => attempt(`Copied the ${what}.`, () => copy(text))}>
            Copy {what}
          </Button>
        ))}
      </div>
    </>
  );
}

/** A page that is served without HTTPS has no clipboard. */
async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    throw new Error(`The browser refused to copy. Select it here: ${text}`);
  }
}
