import { createElement, Fragment, type ReactNode } from "react";
import { formatNumber } from "../../kit/format.ts";
import { Tex } from "../../kit/Tex.tsx";

/** A formula with the punctuation or the value that follows it, or an emphasis. */
const MARKUP = /(\$[^$]+\$(?:[.,;:?]| = [^ $]+)?|\*[^*$]+\*)/;

function typeset(piece: string, position: number): ReactNode {
  if (position % 2 === 0) return piece.replaceAll(" × ", "\u00a0×\u00a0");
  if (piece.startsWith("*")) return <em>{piece.slice(1, -1)}</em>;
  const [, source, after] = piece.split("$");
  return (
    <span className="lesson-inline">
      <Tex>{source}</Tex>
      {after}
    </span>
  );
}

/** Text with $TeX$ and *emphasis*. Numbers are put in to three digits. */
export function prose(strings: TemplateStringsArray, ...values: (string | number)[]): ReactNode {
  const written = values.map((value) => (typeof value === "number" ? formatNumber(value, 3) : value));
  const pieces = String.raw(strings, ...written)
    .replace(/\s+/g, " ")
    .split(MARKUP);
  return createElement(Fragment, null, ...pieces.map(typeset));
}
