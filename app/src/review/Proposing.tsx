/** An action as text that a Squads multisig imports. It needs no wallet. */

import * as sdk from "@frs/sdk";
import { type Address, isOffCurveAddress } from "@solana/kit";
import { type ReactNode, useState } from "react";

import { basketProgram, describe, deskProgram, program, rpc } from "../chain/connection";
import { describeLack, readFunds } from "../chain/funds";
import type { Plan } from "../chain/transactions";
import { Copy } from "../components/Key";
import { Notice } from "../components/Notice";
import { Field, Form } from "../components/parts";
import { moment, short, span } from "../format";
import { parseAddress, parseDays } from "../input";
import { Rehearsed } from "./Rehearsed";
import { type Rehearsal, type Reviewing, useRehearsal } from "./reviewing";

interface Terms {
  payer: Address;
  within: bigint;
}

async function prepare(
  mint: Address,
  { payer: vault, within }: Terms,
  makePlan: () => Promise<Plan>,
): Promise<Rehearsal & sdk.Proposal> {
  const addresses = await sdk.findTokenAddresses(mint, program);
  await sdk.checkAddress(rpc, addresses, { address: vault, use: "role", name: "vault" });
  const plan = await makePlan();
  const { instructions, tables, expiry, time } = plan;
  const [calls, funds, proposal] = await Promise.all([
    sdk.simulateProposal(rpc, instructions, { vault, tables, program, basketProgram, deskProgram }),
    readFunds(vault, instructions),
    sdk.encodeProposal(rpc, { vault, instructions, tables }),
  ]);

  const warnings = [...(plan.warnings?.(calls ?? []) ?? [])];
  const lack = funds.rent > 0n && describeLack(funds, 0n);
  if (!isOffCurveAddress(vault))
    warnings.push([
      "This is no vault.",
      "The address is of an ordinary key, and no multisig signs for it.",
    ]);
  if (lack) warnings.push(["It cannot execute until the vault has the rent.", lack]);
  if (!calls)
    warnings.push([
      "It has not been simulated.",
      "Either the vault has too little SOL, and needs 0.02, or the node does not show the result.",
    ]);
  if (expiry && expiry.time < time + within) {
    const left = span(expiry.time > time ? expiry.time - time : 0n);
    const cause = expiry.cause.replace(/^./, (first) => first.toUpperCase());
    warnings.push([`It must execute within ${left}, and not ${span(within)}.`, `${cause}.`]);
  }

  const effects = calls ? plan.effects(calls) : ["What it will do is unknown."];
  if (effects.length > 0) {
    effects.push(...(plan.remarks?.(calls ?? []) ?? []));
    if (funds.rent > 0n) effects.push(`The vault pays ${short(funds.rent)} SOL of rent.`);
    effects.push(
      expiry
        ? `It must execute by ${moment(expiry.time)}.`
        : "It does not expire: cancel the proposal once it is not wanted.",
    );
  }
  return { ...proposal, effects, warnings };
}

function Prepared({ terms, ...reviewing }: Reviewing & { terms: Terms }): ReactNode {
  const query = useRehearsal(reviewing, terms, (plan) => prepare(reviewing.mint, terms, plan));
  return (
    <Rehearsed query={query} remedy={reviewing.remedy}>
      {({ message, transaction }) => (
        <>
          <p className="note">
            Import the message into Squads as a new transaction. If the importer wants a whole
            transaction, give it that. Both are in base58.
          </p>
          {Object.entries({ "the message": message, "the whole transaction": transaction }).map(
            ([name, text]) => (
              <div key={name} className="copyable">
                <input readOnly aria-label={`Text of ${name}`} value={text} />
                <Copy text={text} of={name} worded />
              </div>
            ),
          )}
        </>
      )}
    </Rehearsed>
  );
}

export function Proposing(reviewing: Reviewing): ReactNode {
  const [outcome, setOutcome] = useState<Terms | string>("");
  const [attempt, setAttempt] = useState(0);
  const submit = (field: (name: string) => string): void => {
    setAttempt(attempt + 1);
    try {
      setOutcome({
        payer: parseAddress(field("vault"), "vault"),
        within: parseDays(field("days")),
      });
    } catch (error) {
      setOutcome(describe(error));
    }
  };
  // A proposal that no longer fits the form must not be copied.
  const onChange = (): void => setOutcome("");
  return (
    <>
      <Form onSubmit={submit}>
        <Field
          label="The multisig's vault"
          name="vault"
          defaultValue={reviewing.actor}
          onChange={onChange}
          required
          wide
        />
        <Field
          label="Days to sign, with any time lock"
          name="days"
          defaultValue="7"
          inputMode="numeric"
          onChange={onChange}
          required
        />
        <button>Prepare the proposal</button>
      </Form>
      {typeof outcome === "object" ? (
        <Prepared key={`${attempt} ${reviewing.version}`} terms={outcome} {...reviewing} />
      ) : (
        outcome && <Notice tone="danger" title={outcome} />
      )}
    </>
  );
}
