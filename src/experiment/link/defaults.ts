import * as z from "zod";
import { isSame, isTree, type Tree } from "../tree.ts";

function fits(form: z.core.$ZodType, value: Tree): boolean {
  if (!(form instanceof z.ZodObject)) return false;
  const allows = (field: unknown, given: unknown) =>
    field instanceof z.ZodLiteral ? field.value === given : field !== undefined;
  return Object.entries(value).every(([key, given]) => given === undefined || allows(form.shape[key], given));
}

/** A checked value without the fields that its schema would fill in again. It parses nothing. */
export function withoutDefaults(schema: z.core.$ZodType, value: unknown): unknown {
  if (schema instanceof z.ZodDefault)
    return isSame(value, schema.def.defaultValue) ? undefined : withoutDefaults(schema.unwrap(), value);
  if (!isTree(value)) return value;
  if (schema instanceof z.ZodOptional) return withoutDefaults(schema.unwrap(), value);
  if (schema instanceof z.ZodUnion) {
    const form = schema.options.find((option) => fits(option, value));
    return form ? withoutDefaults(form, value) : value;
  }
  if (schema instanceof z.ZodArray && schema.element instanceof z.ZodUnion && Array.isArray(value))
    return value.map((item) => withoutDefaults(schema.element, item));
  if (!(schema instanceof z.ZodObject)) return value;
  const entries = Object.entries(value).map(([key, given]) => [
    key,
    withoutDefaults(schema.shape[key], given),
  ]);
  return Object.fromEntries(entries.filter(([, given]) => given !== undefined));
}
