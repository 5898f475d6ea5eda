import { defineMethod } from "../method.ts";
import { accelerated } from "./accelerated.ts";

export const auto = defineMethod({
  name: "auto",
  label: "Auto",
  summary: "The lab's fastest way to a certified optimum, for any problem.",
  style: { colour: "purple", dash: "solid" },
  options: {},
  iterate: accelerated,
});
