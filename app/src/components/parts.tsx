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
  children?: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={id} tabIndex={-1}>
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

/** A form whose fields keep their text. `onSubmit` gets a way to read each by its name, trimmed. */
export function Form({
  onSubmit,
  children,
}: {
  onSubmit: (field: (name: string) => string) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <form
      className="fields"
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        onSubmit((name) => String(form.get(name) ?? "").trim());
      }}
    >
      {children}
    </form>
  );
}

export function Choice<Value extends string>({
  label,
  options,
  value,
  onChange,
}: {
  label: string;
  /** Each value's name. */
  options: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
}): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value as Value)}>
        {Object.entries<string>(options).map(([key, name]) => (
          <option key={key} value={key}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Field({
  label,
  hint,
  wide,
  ...input
}: {
  label: string;
  hint?: string;
  wide?: true;
} & InputHTMLAttributes<HTMLInputElement>): ReactNode {
  const id = useId();
  return (
    <div className={wide ? "field wide" : "field"}>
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
