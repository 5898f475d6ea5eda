export { isPhoto } from "../../data/photo/schema.ts";
export { DataControls } from "./DataControls.tsx";
export { downloadExperiment } from "./export-experiment.ts";
export { PhotoPanel } from "./photo/PhotoPanel.tsx";
export { DataResults } from "./results/DataResults.tsx";
export { storeFile, useDataStamp } from "./stored-files.ts";
