/** What a confirmed transaction did, against what its preview showed. */

import type { Signature } from "@solana/kit";
import type { ReactNode } from "react";

import { Key } from "../components/Key";
import { Notice } from "../components/Notice";

/** Each is in the same sentences, or null if the node did not show it. */
export function Landed({
  signature,
  shown,
  landed,
}: {
  signature: Signature;
  shown: string[] | null;
  landed: string[] | null;
}): ReactNode {
  const key = <Key value={signature} of="the signature" />;
  if (!landed)
    return (
      <Notice tone="info" title="Confirmed.">
        The node does not show what it did, so that was not compared with the preview. {key}
      </Notice>
    );
  const isAsShown = shown?.join("\n") === landed.join("\n");
  const differs = shown !== null && !isAsShown;
  return (
    <Notice
      tone={differs ? "warning" : "good"}
      title={differs ? "It landed, but not as shown." : "Done."}
    >
      {key}
      {!isAsShown && (
        <ul className="effects">
          {landed.length === 0 && <li>Nothing was left for it to do.</li>}
          {landed.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}
