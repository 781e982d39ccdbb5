import type { Address, Signature } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { useExplorer } from "../chain/explorer";

const [SHEETS, TICK] = ["M5.5 5.5h8v8h-8zM2.5 10.5v-8h8", "M2.5 8.5l4 4 7-9"];

/** Copies `text`, and says whether it could. `of` names it: "the mint". */
export function Copy({ text, of, worded }: { text: string; of: string; worded?: true }): ReactNode {
  const [outcome, setOutcome] = useState<"" | "Copied" | "Not copied">("");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("Not copied");
    }
  };
  return (
    <>
      <button
        type="button"
        className={worded ? "worded" : "icon"}
        aria-label={`Copy ${of}`}
        onClick={() => void copy()}
        onBlur={() => setOutcome("")}
      >
        <svg viewBox="0 0 16 16" aria-hidden>
          <path d={outcome === "Copied" ? TICK : SHEETS} />
        </svg>
        {worded && `Copy ${of}`}
      </button>
      <span className={outcome === "Not copied" ? "problem" : "unseen"} aria-live="polite">
        {outcome}
      </span>
    </>
  );
}

/** An address or a signature, with a link to the explorer and a button that copies it. */
export function Key({
  value,
  of = value,
  whole,
}: {
  value: Address | Signature;
  of?: string;
  whole?: true;
}): ReactNode {
  const url = useExplorer(value);
  const text = (
    <code title={value}>{whole ? value : `${value.slice(0, 6)}…${value.slice(-6)}`}</code>
  );
  return (
    <span className={whole ? "key whole" : "key"}>
      {url ? (
        <a href={url} target="_blank" rel="noopener noreferrer">
          {text}
        </a>
      ) : (
        text
      )}
      <Copy text={value} of={of} />
    </span>
  );
}
