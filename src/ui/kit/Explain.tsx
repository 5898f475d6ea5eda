import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { hrefTo } from "../address/route.ts";
import { Icon } from "./Icon.tsx";
import { Prose } from "./Prose.tsx";

export interface Explanation {
  /** Plain text, with mathematics between dollar signs. */
  readonly text: string;
  /** The id of the lesson that says more. */
  readonly lesson?: string;
}

const EDGE = 8;

/** Under the term, or above it where there is no room, and never outside the window. */
function place(card: HTMLElement, term: Element): void {
  const { left, top, bottom } = term.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = card;
  const room = document.documentElement.clientWidth - width - EDGE;
  card.style.left = `${Math.max(EDGE, Math.min(left, room))}px`;
  card.style.top = `${bottom + height + EDGE > innerHeight && top > height ? top - height : bottom}px`;
}

function Card({ id, text, lesson }: Explanation & { id: string }) {
  const card = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = card.current as HTMLElement;
    const follow = () => place(element, element.previousElementSibling as Element);
    // In the top layer, no scrolling table can clip it. Safari 16 has none, and shows it as a fixed box.
    element.showPopover?.();
    follow();
    addEventListener("scroll", follow, true);
    return () => removeEventListener("scroll", follow, true);
  }, []);
  return (
    <span ref={card} id={id} className="explanation" popover="manual">
      <Prose text={text} /> {lesson && <a href={hrefTo({ view: "lessons", id: lesson })}>To the lesson</a>}
    </span>
  );
}

/** A term that explains itself on hover, focus or tap. Without children it is a small sign. */
export function Explain({ children, ...explanation }: Explanation & { children?: ReactNode }) {
  const id = useId();
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);
  const isOpen = isHovered || isFocused;
  useEffect(() => {
    if (!isOpen) return;
    const onKey = (event: globalThis.KeyboardEvent) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      setHovered(false);
      setFocused(false);
    };
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  }, [isOpen]);
  const toggle = (event: KeyboardEvent) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    setFocused(!isFocused);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps the card open while either part is in use
    <span
      className="explained"
      onPointerEnter={({ pointerType }) => setHovered(pointerType !== "touch")}
      onPointerLeave={() => setHovered(false)}
      onFocus={() => setFocused(true)}
      onBlur={({ currentTarget, relatedTarget }) => setFocused(currentTarget.contains(relatedTarget))}
    >
      {/* biome-ignore lint/a11y/useSemanticElements: a button would be disabled along with a locked control */}
      <span
        role="button"
        tabIndex={0}
        className={children ? "term" : "term sign"}
        aria-expanded={isOpen}
        aria-describedby={isOpen ? id : undefined}
        onClick={() => setFocused(true)}
        onKeyDown={toggle}
      >
        {children ?? (
          <>
            <Icon name="info" />
            <span className="visually-hidden">Explain</span>
          </>
        )}
      </span>
      {isOpen && <Card id={id} {...explanation} />}
    </span>
  );
}
