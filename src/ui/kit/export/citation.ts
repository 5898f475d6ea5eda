import { version } from "../../../../package.json";

/** As CITATION.cff has it. */
export const BIBTEX = `@misc{trace-norm-lab,
  author = {{The Trace Norm Lab contributors}},
  title  = {{Trace Norm Lab}: a browser laboratory for trace norm minimisation},
  year   = {2026},
  note   = {Software, version ${version}}
}
`;
