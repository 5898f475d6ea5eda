import { useState } from "react";
import { formatAddress, type LinkOptions, targetOf } from "../address/address.ts";
import { useLinkOptions, useRoute } from "../address/route.ts";
import { ALL_CONTROLS, HEADER, namesIn, panelName, useControlList } from "../kit/access.ts";
import { Checkbox } from "../kit/Checkbox.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { usePanelList } from "../kit/panels.ts";
import { Disclosure } from "../kit/Section.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { Select } from "../kit/Select.tsx";
import { PRODUCT } from "../kit/title.ts";
import "./documents.ts";
import { useShareTarget } from "../document/on-screen.ts";
import { Loaded } from "../editor/Loaded.tsx";
import { Copyable } from "../kit/Copyable.tsx";

const choices = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));
const THEMES = choices({ "": "The reader’s", light: "Light", dark: "Dark" });
const ACCESS = choices({ free: "Free", lock: "Locked", hide: "Hidden" });
const SHOWN_OR_HIDDEN = choices({ free: "Shown", hide: "Hidden" });

const loadBlocks = () => import("./ShareBlocks.tsx").then(({ ShareBlocks }) => ShareBlocks);

/** What was chosen for each page, which closing the dialog does not lose. */
const chosen = new Map<string, LinkOptions>();

const escapeAttribute = (text: string) =>
  text.replace(/[&"<]/g, (character) => `&#${character.charCodeAt(0)};`);

export function ShareDialog({ onClose }: { onClose: () => void }) {
  const route = useRoute();
  const linked = useLinkOptions();
  const page = formatAddress({ view: route.view, id: route.id }, linked);
  const [options, setOptions] = useState(chosen.get(page) ?? linked);
  const change = (changes: LinkOptions) => {
    chosen.set(page, { ...options, ...changes });
    setOptions({ ...options, ...changes });
  };
  const { target = targetOf(route) } = useShareTarget();
  const panels = usePanelList();
  const embed = panels.some(({ name }) => name === options.embed) ? options.embed : undefined;
  const controls = useControlList().toSorted(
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

  const link = new URL(formatAddress(target, { ...options, embed }), location.href).href;
  const title = escapeAttribute(panels.find(({ name }) => name === options.embed)?.label ?? PRODUCT);
  const frame = `<iframe src="${escapeAttribute(link)}" title="${title}" width="720" height="460" style="border: 0; max-width: 100%" allowfullscreen></iframe>`;

  return (
    <Dialog title="Share" onClose={onClose}>
      <p className="muted">
        The link holds every setting, and the reader’s browser computes the results again. It does not hold
        your data files.
      </p>
      <Copyable label="Link" text={link} />
      {panels.length > 0 && (
        <Select
          label="Show"
          value={embed ?? ""}
          options={[
            { value: "", label: "The whole page" },
            ...panels.map(({ name, label }) => ({ value: name, label: `One panel: ${label}` })),
          ]}
          onChange={(embed) => change({ embed: embed || undefined })}
        />
      )}
      {embed && <Copyable label="Code to embed" text={frame} />}
      <Loaded
        what="The block"
        load={loadBlocks}
        props={{ options: { ...options, embed }, onLeave: onClose }}
      />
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
