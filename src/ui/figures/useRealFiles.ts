import { useEffect, useEffectEvent, useState } from "react";
import type { RealSet, Settings } from "../../figures/figure.ts";
import { messageOf } from "../../rpc/errors.ts";
import { recogniseOffer } from "../../rpc/figure.ts";
import { currentRoute } from "../address/route.ts";
import { storeFile } from "../data/stored-files.ts";
import type { LiveFigure } from "./useFigure.ts";

interface Intake {
  readonly isReading?: boolean;
  readonly failure?: string;
  /** Takes a refused file all the same, as a stand-in. */
  standIn?(): void;
}

/** Keeps the files that are picked, or dropped anywhere on the page, and puts their names in the link. */
export function useRealFiles({ figure, settings, change }: LiveFigure) {
  const [state, setState] = useState<Intake>({});

  async function attempt(work: () => Promise<Intake>): Promise<void> {
    setState({ isReading: true });
    setState(await work().catch((error) => ({ failure: messageOf(error) })));
  }

  async function keep(files: File[], data: Settings["data"]): Promise<Intake> {
    for (const file of files) await storeFile(file);
    applyIfShown({ ...settings.data, ...data });
    return {};
  }

  /** A file is read before it is kept, so that a wrong one replaces nothing. */
  const take = (files: File[], set?: RealSet) =>
    attempt(async () => {
      const { data, refusal } = await recogniseOffer({ id: figure.id, files, set: set?.name });
      if (!refusal) return keep(files, data);
      const canStandIn = Object.values(data).flat().length === files.length;
      return { failure: refusal, standIn: canStandIn ? () => attempt(() => keep(files, data)) : undefined };
    });

  /** Storing a large file takes a while, and the reader may have gone to another page meanwhile. */
  function applyIfShown(data: Settings["data"]): void {
    if (currentRoute().id === figure.id) change({ data });
  }

  const onDrop = useEffectEvent((files: File[]) => take(files));
  useEffect(() => {
    const listening = new AbortController();
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") onDrop([...event.dataTransfer.files]);
    };
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, listener, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  function remove({ name }: RealSet): void {
    const { [name]: _removed, ...data } = settings.data;
    change({ data });
  }

  return { ...state, take, remove };
}
