// The engines' own versions of these differ in the last bit. Data that a seed draws must not, so it uses these,
// which are plain arithmetic. Sums, products, quotients and square roots are the same everywhere.
export { default as expm1 } from "@stdlib/math-base-special-expm1";
export { default as ln } from "@stdlib/math-base-special-ln";
export { default as pow } from "@stdlib/math-base-special-pow";
