import { twoByTwo } from "../../../lessons/linear/degenerate.ts";
import { degeneratePlots } from "../../../lessons/linear/plots.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Figure } from "../parts/Figure.tsx";
import { useComputed } from "../parts/useComputed.ts";
import { useSetting } from "../parts/useSetting.tsx";

const MARGIN = { name: "margin", label: "Margin ε", initial: 0.02, min: 0.001, max: 0.5, log: true };
const DELTA = 0.01;

export function NoMargin() {
  const margin = useSetting(MARGIN);
  const jobs = [useComputed("degenerateRun", 0), useComputed("degenerateRun", margin.value)];
  const [without, chosen] = jobs.map(({ result }) => result);
  const onCurve = useComputed("readingOnCurve", DELTA).result;
  const readings = {
    ...{ slopeWithout: without?.slope, ratioWithout: without?.readings.at(-1)?.ratio },
    ...{ margin: chosen?.margin, ratio: chosen?.readings.at(-1)?.ratio },
    predictedRate: chosen && (chosen.predicted.rate ?? Number.NaN),
    ...{ "curve.distance": onCurve?.distance, "curve.residual": onCurve?.residual },
  };
  return (
    <Figure
      controls={margin.slider}
      setting={margin.value}
      readings={readings}
      links={{ "Margin 0 in the Lab": twoByTwo(0), "Margin ε in the Lab": twoByTwo(margin.value) }}
      job={jobs.find(({ result }) => !result)}
    >
      {Object.entries(degeneratePlots(without, chosen)).map(([id, plot]) => (
        <Panel key={id} id={id} panel={plot} />
      ))}
    </Figure>
  );
}
