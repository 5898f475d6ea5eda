export const comparisonMethods = [] as const;
