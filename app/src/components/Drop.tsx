import { getBase16Decoder } from "@solana/kit";
import { type ReactNode, useEffect, useRef } from "react";

const MAX_BYTES = 64 * 2 ** 20;

/** In hex. */
export async function sha256(file: File): Promise<string> {
  if (file.size > MAX_BYTES) throw new Error("The list is over the limit of 64 MiB.");
  return getBase16Decoder().decode(
    new Uint8Array(await crypto.subtle.digest("SHA-256", await file.arrayBuffer())),
  );
}

/** Takes a file that is chosen, or dropped on it, or if it is the only one dropped `anywhere`. */
export function Drop({
  label,
  anywhere,
  onFile,
}: {
  label: string;
  anywhere?: true;
  onFile: (file: File) => void;
}): ReactNode {
  const [zone, input] = [useRef<HTMLLabelElement>(null), useRef<HTMLInputElement>(null)];
  // The whole page listens, so that a near miss does not open the file instead.
  useEffect(() => {
    const listening = new AbortController();
    const drop = (event: DragEvent): void => {
      const files = event.dataTransfer?.files;
      if (!files?.[0]) return;
      event.preventDefault();
      if (!anywhere && !zone.current?.contains(event.target as Node)) return;
      if (input.current) input.current.files = files;
      onFile(files[0]);
    };
    addEventListener("dragover", (event) => event.preventDefault(), listening);
    addEventListener("drop", drop, listening);
    return () => listening.abort();
  }, [anywhere, onFile, zone, input]);

  return (
    <label className="drop" ref={zone}>
      {label}
      <input
        ref={input}
        type="file"
        onChange={({ target }) => target.files?.[0] && onFile(target.files[0])}
      />
    </label>
  );
}
