export interface ScriptRun {
  readonly script: "plain" | "raised" | "lowered";
  readonly text: string;
}

/** Splits "10⁻⁸" into a plain "10" and a raised "−8". */
export function scriptRuns(text: string): ScriptRun[] {
  return text.split(/([⁰¹²³⁴-⁾ⁱⁿᵀᵏᵖᵗ]+)|([₀-₎ₐₑₒₓₕ-ₜᵢᵣⱼ]+)/).flatMap((run, i) => {
    const script = (["plain", "raised", "lowered"] as const)[i % 3];
    return run ? { script, text: run.normalize(script === "plain" ? "NFC" : "NFKC") } : [];
  });
}
