// KaTeX and its style sheet, as a chunk of their own.
import "katex/dist/katex.min.css";

export { render } from "katex";
