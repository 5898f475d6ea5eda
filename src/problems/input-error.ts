/** Something that the user gave is wrong. The message names the cause, and is shown without a stack. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}
