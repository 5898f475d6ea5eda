import { useState } from "react";
import { landings, shareOfRankOne } from "../../../lessons/ball/geometry.ts";
import { useCue } from "../../document/progress.ts";
import { Checkbox } from "../../kit/Checkbox.tsx";
import { Figure } from "../parts/Figure.tsx";
import { useHasRun } from "../parts/useHasRun.ts";
import { useSetting } from "../parts/useSetting.tsx";
import { BallFigure } from "./BallFigure.tsx";

const COUNT = 400;
const NORM = { name: "norm", label: "Their Frobenius norm", initial: 3, min: 1, max: 10, step: 0.1 };

export function Rims() {
  const norm = useSetting(NORM);
  const { isHeld, starts } = useCue();
  // The checkbox holds until the next vote or run.
  const moment = JSON.stringify([isHeld, starts, isHeld && norm.value]);
  const [ticked, setTicked] = useState<{ moment: string; isThrown: boolean }>();
  const isThrown = ticked?.moment === moment ? ticked.isThrown : !isHeld;
  const landed = landings(norm.value, COUNT);
  const readings = { count: COUNT, norm: norm.value, shareOfRankOne: shareOfRankOne(landed) };
  const hasEnded = useHasRun(norm.value) || (isHeld && isThrown);
  return (
    <Figure className="narrow" setting={norm.value} {...{ readings, hasEnded }}>
      <BallFigure landings={hasEnded && isThrown ? landed : []}>
        <Checkbox
          label={`Move ${COUNT} matrices onto the ball`}
          checked={isThrown}
          onChange={(on) => setTicked({ moment, isThrown: on })}
        />
        {norm.slider}
      </BallFigure>
    </Figure>
  );
}
