import { type ComponentProps, useRef } from "react";
import { Button } from "../kit/Button.tsx";

interface Props extends ComponentProps<typeof Button> {
  readonly multiple?: boolean;
  onFiles(files: File[]): void;
}

export function FileButton({ multiple, onFiles, ...button }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon="upload" {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Otherwise choosing the same file again would go unnoticed.
          target.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
