import { memo } from "react";
import { frameCaption } from "../../plots/race/spectrum.ts";
import { useLinkOptions } from "../address/route.ts";
import { MatrixPictures } from "../experiment/MatrixPictures.tsx";
import { Checkbox } from "../kit/Checkbox.tsx";
import type { Lab } from "../race/lab.ts";
import { useLabState } from "../race/useLabState.ts";
import { FocusControl } from "./PlotControls.tsx";
import { useSwitch } from "./usePlotView.ts";

export const LabMatrices = memo(function LabMatrices({ lab }: { lab: Lab }) {
  const state = useLabState(lab, "frame", "backdrop", "experiment");
  const { frame, backdrop } = state;
  // Alone in a frame of its own, the panel has room for all.
  const error = useSwitch("error", useLinkOptions().embed === "matrices");
  const sorted = useSwitch("sorted", true);
  const isKnown = !backdrop || backdrop.truth !== undefined;
  return (
    <MatrixPictures
      backdrop={backdrop}
      estimate={frame?.estimate}
      sparse={frame?.sparse}
      caption={frame && `${frameCaption(state)}, rank ${frame.rank}`}
      withError={error.checked}
      isSorted={sorted.checked}
      wide={false}
      choices={<FocusControl lab={lab} />}
      options={
        <>
          <Checkbox label={isKnown ? "Truth and error" : "Error"} {...error} />
          {isKnown && <Checkbox label="Sorted" {...sorted} />}
        </>
      }
    />
  );
});
