/** What a review needs to know of an action, whoever is to sign it. */

import type { Checking } from "@frs/sdk";
import { type Address, createNoopSigner, type TransactionSigner } from "@solana/kit";
import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";

import type { Plan, Warning } from "../chain/transactions";

export interface Acting extends Checking {
  signer: TransactionSigner;
  /** The seconds that a multisig has to execute it. Zero for a wallet. */
  within: bigint;
}

export interface Reviewing {
  mint: Address;
  /** The one key that can do it. Without one, anyone can. */
  actor?: Address;
  plan(acting: Acting): Promise<Plan>;
  /** When this changes, the action is planned again. */
  version?: number;
  /** A better account of a failure, if there is one. */
  diagnose?(signer: TransactionSigner): Promise<Error | null>;
  /** What to offer after a failure. */
  remedy?(error: Error): ReactNode;
}

export interface Rehearsal {
  /** What the simulation did, in sentences. */
  effects: string[];
  warnings: Warning[];
}

/** Plans the action for `payer`, and has `rehearse` try it: once, so that what is signed is what was shown. */
export function useRehearsal<Result extends Rehearsal>(
  reviewing: Reviewing,
  { payer, within }: { payer: Address; within: bigint },
  rehearse: (plan: () => Promise<Plan>) => Promise<Result>,
): UseQueryResult<Result> {
  const queryFn = async (): Promise<Result> => {
    const [signer, doubts]: [TransactionSigner, Rehearsal["warnings"]] = [
      createNoopSigner(payer),
      [],
    ];
    const onWarning: Checking["onWarning"] = ({ identity, message }) => {
      // Whoever signs is in no doubt of its own address.
      if (identity.address !== payer) doubts.push(["Check the address.", `${message}.`]);
    };
    try {
      const result = await rehearse(() => reviewing.plan({ signer, within, onWarning }));
      return { ...result, warnings: [...doubts, ...result.warnings] };
    } catch (error) {
      throw (await reviewing.diagnose?.(signer)) ?? error;
    }
  };
  return useQuery({ queryKey: ["preview", useId()], queryFn, staleTime: Infinity, gcTime: 0 });
}
