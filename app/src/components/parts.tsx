/** Small pieces that every view uses. */

import { type InputHTMLAttributes, type ReactNode, useId } from "react";

import { httpUrl } from "../chain/connection";
import { untrusted } from "../format";

export function Panel({
  title,
  note,
  action,
  children,
}: {
  title: string;
  note?: ReactNode;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        {action}
      </header>
      {note && <p className="note">{note}</p>}
      {children}
    </section>
  );
}

/** Labels and their values. */
export function Facts({ rows }: { rows: [string, ReactNode][] }): ReactNode {
  return (
    <dl className="facts">
      {rows.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A heading that ends in `#` is of a column of numbers. On a phone it scrolls, also by keyboard. */
export function Table({
  label,
  headings,
  children,
}: {
  label: string;
  headings: string[];
  children: ReactNode;
}): ReactNode {
  return (
    <div className="scroll" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th
                key={heading}
                scope="col"
                className={heading.endsWith("#") ? "number" : undefined}
              >
                {heading.replace(/#$/, "")}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

export function Field({
  label,
  hint,
  ...input
}: { label: string; hint?: string } & InputHTMLAttributes<HTMLInputElement>): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        autoComplete="off"
        spellCheck={false}
        aria-describedby={hint && `${id}-hint`}
        {...input}
      />
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

/** A stranger's text, which cannot affect what is around it. */
export function Untrusted({ text, otherwise }: { text: string; otherwise?: string }): ReactNode {
  return <bdi>{untrusted(text).trim() || otherwise}</bdi>;
}

/** A stranger's URI: a link if it is `https`, shown as the browser reads it, and otherwise text. */
export function Uri({ uri }: { uri: string }): ReactNode {
  const url = httpUrl(uri);
  if (url?.protocol !== "https:" || url.username || url.password)
    return <bdi className="wrap">{untrusted(uri, 200) || "None"}</bdi>;
  return (
    <a className="wrap" href={url.href} target="_blank" rel="noopener noreferrer nofollow">
      {untrusted(url.href, 200)}
    </a>
  );
}
