// A typed number that the experiment cannot take is refused at its own field.

let hear: ((reason: string) => void) | undefined;

/** Makes a change, and gives the reason if it was refused. */
export function refusalOf(change: () => void): string | undefined {
  let refusal: string | undefined;
  hear = (reason) => {
    refusal = reason;
  };
  try {
    change();
  } finally {
    hear = undefined;
  }
  return refusal;
}

/** False if the change came from no field, and so needs a notice. */
export function refuseAtField(reason: string): boolean {
  hear?.(reason);
  return hear !== undefined;
}

/** "solvers[0].step: must be above 0" becomes "Step must be above 0." */
export function inWordsOf(label: string, reason: string): string {
  const text = reason.replace(/^[\w.[\]]+: (must )?/, (_, must) => (must ? `${label} must ` : ""));
  return `${text.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/\.$/, "")}.`;
}
