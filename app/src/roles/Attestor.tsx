import * as sdk from "@frs/sdk";
import { getBase16Encoder } from "@solana/kit";
import { type ReactNode, useId, useState } from "react";

import { useHistory } from "../chain/history";
import { Drop, sha256 } from "../components/Drop";
import { Facts, Field, Form, Panel } from "../components/parts";
import { amount, moment, short } from "../format";
import { parseTime } from "../input";
import { unit, units } from "../token/denomination";
import { useReview } from "../token/Review";
import { MAX_PRINTOUT, readPrintout } from "./printout";
import { Role } from "./Role";

const lastCleared = ({ config: { attestation } }: sdk.Token): bigint =>
  attestation.postedAt === 0n ? 0n : attestation.cleared.units;

/** What a count of this time can clear, in a sentence. */
function removalsBy(token: sdk.Token, history: sdk.History, time: bigint): string {
  const [removed, total] = [sdk.removalsAt(token, history, time), token.config.removals.units];
  const figure = (asset: bigint): string => `${short(asset)} ${unit(token)}`;
  if (removed === null)
    return "Some events have not been read, so it is unknown how much had been redeemed or released by the time of this count.";
  const later = removed < total ? ` Another ${figure(total - removed)} came after it.` : "";
  return `${figure(removed)} had been redeemed or released by the time of this count.${later}`;
}

/** Too high a figure would let redeemed metal be issued again, so it is never guessed. */
function clearedOf(
  token: sdk.Token,
  history: sdk.History,
  countedAt: bigint,
  typed: string,
): bigint {
  if (typed) return sdk.parseQuantity(typed, sdk.unitOf(token.config));
  const known = lastCleared(token);
  if (sdk.removalsAt(token, history, countedAt) === known) return known;
  throw new Error(
    `${removalsBy(token, history, countedAt)} The last count cleared ${short(known)} ${unit(token)}. Fill in how much is cleared by this one.`,
  );
}

/** The time in the form's field: now if it is empty, and null while it holds no time. */
function timeIn(text: string, now: bigint): bigint | null {
  try {
    return text ? parseTime(text) : now;
  } catch {
    return null;
  }
}

/** The URI goes on the chain, for anyone to read. */
function publicUri(text: string): string {
  if (/^\w+:\/\/[^/]*@/.test(text))
    throw new Error("That address holds a login, and it would be public for ever. Leave that out.");
  return text;
}

function Books({ token }: { token: sdk.Token }): ReactNode {
  const [{ reserve, surplus }, last] = [token.config, sdk.backing(token)];
  const figure = (units: bigint): string => `${amount(units)} ${unit(token)}`;
  return (
    <Panel
      title="What a count must cover"
      note="What was redeemed or released is cleared once it has left the vault, or is owed to nobody. The count must cover the books, and all that is not cleared."
    >
      <Facts
        rows={[
          ["Reserve and surplus, on the books", figure(reserve + surplus)],
          ["Cleared by the last count", figure(lastCleared(token))],
          [
            "The last count",
            last ? `${figure(last.amount)}, on ${moment(last.countedAt)}` : "None",
          ],
        ]}
      />
    </Panel>
  );
}

export function Attestor({ token }: { token: sdk.Token }): ReactNode {
  const [review, id] = [useReview(), useId()];
  const [list, setList] = useState<File>();
  const [printed, setPrinted] = useState("");
  const [counted, setCounted] = useState("");
  const { history } = useHistory(token);
  const takePrintout = (file: File): void =>
    void file
      .slice(0, MAX_PRINTOUT + 1)
      .text()
      .then(setPrinted);
  const submit = (field: (name: string) => string): void =>
    review({
      title: "Attest",
      actor: token.config.attestor.key,
      readsHistory: true,
      async build(token, { signer, history, heed }) {
        if (!list) throw new Error("Drop in the list itself, so that its hash can be checked.");
        const hash = await sha256(list);
        const countedAt = counted ? parseTime(counted) : token.time;
        const { total, date } = readPrintout(token, printed, hash);
        if (date !== null) heed(sdk.checkListDate(date, countedAt));
        const report = {
          amount: total,
          countedAt,
          cleared: clearedOf(token, history, countedAt, field("cleared")),
          sha256: getBase16Encoder().encode(hash),
          uri: publicUri(field("uri")),
        };
        return sdk.attest(token, { signer, report });
      },
    });
  const time = timeIn(counted, token.time);
  const isSettled = time !== null && sdk.removalsAt(token, history, time) === lastCleared(token);
  return (
    <Role token={token} name="attestor">
      <Panel
        title="Post a count"
        note={
          <>
            Run <code>frs bars LIST</code> in the token's unit, and give the list and what was
            printed, as text or JSON. Their hashes must agree. Both stay in your browser.
          </>
        }
      >
        <div className="columns">
          <Drop label="Drop the list here, or choose it" onFile={setList} />
          <Drop label="Drop the printout here, or choose it" onFile={takePrintout} />
        </div>
        <Form onSubmit={submit}>
          <div className="field wide">
            <label htmlFor={id}>What frs bars printed</label>
            <textarea
              id={id}
              rows={4}
              spellCheck={false}
              value={printed}
              onChange={({ target }) => setPrinted(target.value)}
              required
            />
          </div>
          <Field
            label="Counted at, in UTC (default: now)"
            type="datetime-local"
            value={counted}
            onChange={({ target }) => setCounted(target.value)}
          />
          <Field
            label={`Cleared in all, in ${units(token)}${isSettled ? " (optional)" : ""}`}
            name="cleared"
          />
          <Field label="Published at (optional)" name="uri" inputMode="url" />
          <button>Review count</button>
        </Form>
        <p className="note" aria-live="polite">
          {time !== null && removalsBy(token, history, time)}
        </p>
      </Panel>
      <Books token={token} />
    </Role>
  );
}
