import { useState } from "react";
import { formatAddress, type LinkOptions, targetOf } from "../address/address.ts";
import { useLinkOptions, useRoute } from "../address/route.ts";
import { ALL_CONTROLS, HEADER, namesIn, panelName, useControlList } from "../kit/access.ts";
import { Button } from "../kit/Button.tsx";
import { Checkbox } from "../kit/Checkbox.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { Field } from "../kit/Field.tsx";
import { usePanelList } from "../kit/panels.ts";
import { Disclosure } from "../kit/Section.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { Select } from "../kit/Select.tsx";
import { PRODUCT } from "../kit/title.ts";
import "./documents.ts";
import { HomeworkForm } from "./Homework.tsx";

const choices = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));
const THEMES = choices({ "": "The reader’s", light: "Light", dark: "Dark" });
const ACCESS = choices({ free: "Free", lock: "Locked", hide: "Hidden" });
const SHOWN_OR_HIDDEN = choices({ free: "Shown", hide: "Hidden" });
const TEMPLATES = { name: "templates", label: "Templates of methods" };

function Copyable({ label, text }: { label: string; text: string }) {
  const [outcome, setOutcome] = useState({ text: "", message: "" });
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: "Copied." });
    } catch {
      setOutcome({ text, message: "The browser refused. Select the text and copy it yourself." });
    }
  };
  return (
    <Field label={label}>
      {(id) => (
        <>
          <div className="share-copy">
            <input
              id={id}
              className="input"
              readOnly
              value={text}
              onFocus={(event) => event.target.select()}
            />
            <Button variant="primary" aria-label={`Copy ${label.toLowerCase()}`} onClick={copy}>
              Copy
            </Button>
          </div>
          <span className="hint" role="status">
            {outcome.text === text && outcome.message}
          </span>
        </>
      )}
    </Field>
  );
}

const escapeAttribute = (text: string) =>
  text.replace(/[&"<]/g, (character) => `&#${character.charCodeAt(0)};`);

export function ShareDialog({ onClose }: { onClose: () => void }) {
  const route = useRoute();
  const [options, setOptions] = useState(useLinkOptions());
  const change = (changes: LinkOptions) => setOptions({ ...options, ...changes });
  const [isHomework, setIsHomework] = useState(false);
  const [homeworkQuery, setHomeworkQuery] = useState<string>();
  const panels = usePanelList();
  // Starter code may bring an editor that is not on the page yet.
  const listed = useControlList().filter(({ name }) => !isHomework || name !== TEMPLATES.name);
  const controls = (isHomework ? [TEMPLATES, ...listed] : listed).toSorted(
    (a, b) => Number(b.name === ALL_CONTROLS) - Number(a.name === ALL_CONTROLS),
  );

  const accessRow = ({ name, label }: { name: string; label: string }, offered: typeof ACCESS) => {
    const names = (key: "hide" | "lock", choice: string) =>
      [...namesIn(options[key]).filter((other) => other !== name), ...(choice === key ? [name] : [])].join(
        ",",
      ) || undefined;
    return (
      <Segmented
        key={name}
        label={label}
        options={offered}
        value={(["hide", "lock"] as const).find((key) => namesIn(options[key]).includes(name)) ?? "free"}
        onChange={(choice) => change({ hide: names("hide", choice), lock: names("lock", choice) })}
      />
    );
  };

  const query = (isHomework && homeworkQuery) || route.search;
  const link = new URL(formatAddress({ ...targetOf(route), query }, options), location.href).href;
  const title = escapeAttribute(panels.find(({ name }) => name === options.embed)?.label ?? PRODUCT);
  const frame = `<iframe src="${escapeAttribute(link)}" title="${title}" width="720" height="460" style="border: 0; max-width: 100%" allowfullscreen></iframe>`;

  return (
    <Dialog title="Share" onClose={onClose}>
      <p className="muted">
        The link holds every setting, and the reader’s browser computes the results again. It does not hold
        your data files.
      </p>
      <Copyable label="Link" text={link} />
      <Checkbox
        label="Set as homework"
        hint="Students pin their runs, answer beside them, and hand in one report that you can check."
        checked={isHomework}
        onChange={setIsHomework}
      />
      {isHomework && <HomeworkForm onQuery={setHomeworkQuery} />}
      {panels.length > 0 && (
        <Select
          label="Show"
          value={options.embed ?? ""}
          options={[
            { value: "", label: "The whole page" },
            ...panels.map(({ name, label }) => ({ value: name, label: `One panel: ${label}` })),
          ]}
          onChange={(embed) => change({ embed: embed || undefined })}
        />
      )}
      {options.embed && <Copyable label="Code to embed" text={frame} />}
      <div className="share-rows">
        <Segmented
          label="Theme"
          options={THEMES}
          value={options.theme ?? ""}
          onChange={(theme) => change({ theme: theme || undefined })}
        />
      </div>
      <Checkbox
        label="Open in presenter mode"
        checked={options.present === "1"}
        onChange={(on) => change({ present: on ? "1" : undefined })}
      />
      <Disclosure title="Lock or hide controls">
        <div className="share-rows">{controls.map((control) => accessRow(control, ACCESS))}</div>
      </Disclosure>
      <Disclosure title="Hide panels">
        <div className="share-rows">
          {[
            { name: HEADER, label: "The header" },
            ...panels.map(({ name, label }) => ({ name: panelName(name), label })),
          ].map((part) => accessRow(part, SHOWN_OR_HIDDEN))}
        </div>
      </Disclosure>
    </Dialog>
  );
}
