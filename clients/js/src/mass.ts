/** Units of mass, which convert exactly. Any other unit is a label, and converts to nothing. */

export interface Mass {
  /** As a token states it. */
  name: string;
  /** In ten-millionths of a gram, of which every one is a whole number. */
  size: bigint;
  /** A bare `ton` is not among them, since it is three different masses. */
  spellings: string;
}

export const MASSES: readonly Mass[] = [
  {
    name: "oz",
    size: 311_034_768n,
    spellings: "ozt|oz t|toz|ounce|ounces|troy oz|troy-oz|troy ounce|troy ounces",
  },
  { name: "g", size: 10_000_000n, spellings: "gram|grams|gramme|grammes" },
  { name: "kg", size: 10_000_000_000n, spellings: "kgs|kilo|kilos|kilogram|kilograms" },
  {
    name: "t",
    size: 10_000_000_000_000n,
    spellings: "mt|tonne|tonnes|metric ton|metric tons|metric-ton",
  },
  { name: "lb", size: 4_535_923_700n, spellings: "lbs|pound|pounds" },
  {
    name: "short-ton",
    size: 9_071_847_400_000n,
    spellings: "short ton|short tons|short-tons|short_ton",
  },
];

export const lowerAscii = (text: string): string =>
  text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** The mass that a token's unit stands for. Only its exact name does. */
export function massNamed(unit: string): Mass | undefined {
  return MASSES.find(({ name }) => name === unit);
}

/** The mass that a person means by `text`, in any case, such as `Grams` or `ozt`. */
export function massSpelled(text: string): Mass | undefined {
  return MASSES.find(({ name, spellings }) =>
    [name, ...spellings.split("|")].includes(lowerAscii(text)),
  );
}

/** The two masses, to convert from a unit as a person `gave` it to a token's `unit`; null if they are the same. */
export function conversion(gave: string, unit: string): [from: Mass, to: Mass] | null {
  if (lowerAscii(gave) === lowerAscii(unit)) return null;
  const [from, to] = [massSpelled(gave), massNamed(unit)];
  if (from && to) return [from, to];
  // Neither is quoted: one may be a secret, and the other is a stranger's text.
  throw new RangeError(
    `That unit does not convert to the token's${to ? `, ${to.name}` : ""}. Only these do, to each other: ${MASSES.map(({ name }) => name).join(", ")}`,
  );
}
