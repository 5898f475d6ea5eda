// What a method's schema says about the controls that its options need.
import * as z from "zod";
import { METHODS, type MethodName, type SolverInput, takesLambda } from "../../solvers/registry.ts";

export interface OptionField {
  readonly name: string;
  readonly title: string;
  readonly description?: string;
  readonly isRequired: boolean;
  readonly usual?: unknown;
  /** What an empty field stands for, where its schema says. */
  readonly unlessGiven?: string;
  readonly isFlag: boolean;
  /** Named values, such as "backtracking". */
  readonly words: string[];
  /** Present if a number is allowed. */
  readonly number?: { readonly integer: boolean; readonly min?: number; readonly max?: number };
}

type JsonSchema = z.core.JSONSchema.JSONSchema;

function fieldOf(name: string, schema: JsonSchema, isRequired: boolean): OptionField {
  const forms = (schema.anyOf ?? [schema]) as JsonSchema[];
  const numeric = forms.find(({ type }) => type === "number" || type === "integer");
  return {
    name,
    title: schema.title ?? name,
    description: schema.description,
    isRequired,
    usual: schema.default,
    unlessGiven: schema.unlessGiven as string | undefined,
    isFlag: schema.type === "boolean",
    words: forms.flatMap((form) => form.enum ?? [form.const]).filter((word) => typeof word === "string"),
    number: numeric && { integer: numeric.type === "integer", min: numeric.minimum, max: numeric.maximum },
  };
}

const known = new Map<MethodName, OptionField[]>();

export function optionFields(method: MethodName): OptionField[] {
  const cached = known.get(method);
  if (cached) return cached;
  const [{ schema, options }] = METHODS.filter(({ name }) => name === method);
  const { properties = {}, required = [] } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  const fields = Object.entries(properties)
    .filter(([name]) => name in options)
    .map(([name, property]) => fieldOf(name, property as JsonSchema, required.includes(name)));
  known.set(method, fields);
  return fields;
}

/** The size of solution that a method with no λ should aim for, where it has such an option. */
export interface Suggested {
  readonly rank?: unknown;
  readonly radius?: unknown;
}

const UNGUIDED_VALUE = 10;

/** The method with its defaults, and a value for each option that has none. */
export function freshSolver(method: MethodName, { rank, radius }: Suggested = {}): SolverInput {
  const suggested: Record<string, unknown> = takesLambda({ method }) ? {} : { rank, radius };
  const options = optionFields(method).map(({ name, words, number, isRequired }) => [
    name,
    suggested[name] ?? (isRequired ? (words[0] ?? (number ? UNGUIDED_VALUE : "")) : undefined),
  ]);
  return { method, ...Object.fromEntries(options) };
}
