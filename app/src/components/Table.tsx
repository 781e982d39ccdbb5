import type { Key, ReactNode } from "react";

/** The first cell heads its row. */
export type Row = [key: Key, head: ReactNode, ...cells: ReactNode[]];

/** A heading that ends in `#` is of a column of numbers. On a phone each row becomes a card. */
export function Table({
  label,
  headings,
  rows,
}: {
  label: string;
  headings: string[];
  rows: Row[];
}): ReactNode {
  const columns = headings.map((heading) => ({
    name: heading.replace(/#$/, ""),
    className: heading.endsWith("#") ? "number" : undefined,
  }));
  return (
    <div className="scroll" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ name, className }, index) => (
              <th key={index} scope="col" className={className}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([key, head, ...cells]) => (
            <tr key={key}>
              <th scope="row">{head}</th>
              {columns.slice(1).map(({ name, className }, index) => (
                <td key={index} className={className} data-label={name}>
                  <div>{cells[index]}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
