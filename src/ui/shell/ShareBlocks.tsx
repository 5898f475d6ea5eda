// The part of Share that turns what is on screen into a block of a document.

import { queryOf, VIEW_PREFIX } from "../../experiment/link/codec.ts";
import { fencedBlock, figureBlock } from "../../lessons/document/write.ts";
import { formatAddress, type LinkOptions, targetOf } from "../address/address.ts";
import { useRoute } from "../address/route.ts";
import { editCopy } from "../document/drafts.ts";
import { isOffered, loadFigureView } from "../document/figure-views.ts";
import { figureBlocks } from "../document/on-screen.ts";
import { namesIn, panelName } from "../kit/access.ts";
import { Button } from "../kit/Button.tsx";
import { Copyable } from "../kit/Copyable.tsx";
import { useList } from "../kit/listing.ts";
import { usePanelList } from "../kit/panels.ts";
import { useJob } from "../kit/useJob.ts";
import { shownExperiment } from "../link/carry.ts";

const QUESTION = fencedBlock("answer", "What do you see, and why?", "pins: yes");

function ViewBlock({
  options: { embed, hide, lock },
  offered,
  onLeave,
}: {
  options: LinkOptions;
  offered: readonly string[];
  onLeave(): void;
}) {
  const route = useRoute();
  const panels = usePanelList().filter(
    ({ name }) =>
      isOffered(offered, name) && (embed ? name === embed : !namesIn(hide).includes(panelName(name))),
  );
  // The address of an untouched example is empty, and the example may change.
  const experiment = route.id ? undefined : { ...shownExperiment(), note: undefined };
  const settings = [...route.query].filter(
    ([name]) => name.startsWith(VIEW_PREFIX) && name !== `${VIEW_PREFIX}panels`,
  );
  const query = experiment ? new URLSearchParams([...queryOf(experiment), ...settings]) : route.search;
  const dials =
    route.view === "lab" ? (["lambda", "radius"] as const).filter((name) => experiment?.[name]) : [];
  const block = figureBlock({
    link: formatAddress({ ...targetOf(route), query }, { hide, lock }),
    panels: panels.map(({ name }) => ({ name })),
    sliders: dials.map((name) => ({ name, fields: [name] })),
  });
  const write = (source: string) => () => {
    onLeave();
    editCopy(source);
  };
  return (
    <>
      <Copyable
        label="As a block"
        button="Copy as a block"
        hint="Paste it into a lesson, and it is a live figure there."
        text={block}
      />
      <div className="row">
        <Button onClick={write(`# My lesson\n\n${block}\n`)}>Write a lesson from this</Button>
        <Button onClick={write(`---\nassignment: yes\n---\n# My assignment\n\n${block}\n\n${QUESTION}\n`)}>
          Write an assignment from this
        </Button>
      </div>
    </>
  );
}

export function ShareBlocks(props: { options: LinkOptions; onLeave(): void }) {
  const { view, id } = useRoute();
  const offered = useJob(view, () => loadFigureView(view)).result?.panelsOf(id);
  const blocks = useList(figureBlocks);
  if (offered) return <ViewBlock {...props} offered={offered} />;
  return blocks.map(({ name, label }) => (
    <Copyable key={label} label={label} button="Copy as a block" text={name} />
  ));
}
