import { useState } from "react";
import { IconButton } from "../kit/Button.tsx";
import { formatCount } from "../kit/format.ts";

/** A window on `count` things. */
export function usePage(count: number, size: number) {
  const [wanted, goTo] = useState(0);
  const first = wanted < count ? Math.max(0, wanted) : 0;
  const indices = Array.from({ length: Math.min(size, count - first) }, (_, k) => first + k);
  return { first, indices, count, size, goTo };
}

/** It goes round, since the last columns of a wide table are often the ones to check. */
export function Pager({ page, noun }: { page: ReturnType<typeof usePage>; noun: string }) {
  const { first, indices, count, size, goTo } = page;
  if (count <= size) return null;
  return (
    <div className="row data-pager">
      <span className="muted numeric">
        {noun} {formatCount(first + 1)}–{formatCount(first + indices.length)} of {formatCount(count)}
      </span>
      <IconButton icon="left" label={`Earlier ${noun}`} onClick={() => goTo((first || count) - size)} />
      <IconButton icon="right" label={`Later ${noun}`} onClick={() => goTo(first + size)} />
    </div>
  );
}
