import { createElement, Fragment, type ReactNode } from "react";
import { formatNumber } from "../../kit/format.ts";
import { Tex } from "../../kit/Tex.tsx";

/** Mathematics with the punctuation that follows it, or an emphasis. */
const MARKUP = /(\$[^$]+\$[.,;:?]?|\*[^*$]+\*)/;

function typeset(piece: string, position: number): ReactNode {
  if (position % 2 === 0) return piece.replace(/\s+([=×])\s+/g, "\u00a0$1\u00a0");
  if (piece.startsWith("*")) return <em>{piece.slice(1, -1)}</em>;
  const [, source, punctuation] = piece.split("$");
  // Inside the formula, a full stop cannot be left alone at the start of a line.
  return <Tex>{punctuation ? `${source}\\text{${punctuation}}` : source}</Tex>;
}

/** Text with $TeX$ and *emphasis*. Numbers are put in to three digits. */
export function prose(strings: TemplateStringsArray, ...values: (string | number)[]): ReactNode {
  const written = values.map((value) => (typeof value === "number" ? formatNumber(value, 3) : value));
  const pieces = String.raw(strings, ...written).split(MARKUP);
  return createElement(Fragment, null, ...pieces.map(typeset));
}

/** Formulas on a line of their own, which breaks between them where it is too narrow. */
export function display(strings: TemplateStringsArray, ...values: number[]): ReactNode {
  const formulas = String.raw(strings, ...values).split("\\qquad");
  return (
    <div className="lesson-display">
      {formulas.map((formula) => (
        <Tex key={formula} block>
          {formula}
        </Tex>
      ))}
    </div>
  );
}
