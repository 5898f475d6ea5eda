import { MatrixPictures } from "../experiment/MatrixPictures.tsx";
import type { Lab } from "./lab.ts";
import { frameCaption } from "./panels/spectrum.ts";
import { useLabState } from "./useLabState.ts";

export function LabMatrices({ lab, wide }: { lab: Lab; wide?: boolean }) {
  const state = useLabState(lab, "frame", "backdrop", "experiment");
  return (
    <MatrixPictures
      backdrop={state.backdrop}
      estimate={state.frame?.estimate}
      caption={frameCaption(state)}
      wide={wide}
    />
  );
}
