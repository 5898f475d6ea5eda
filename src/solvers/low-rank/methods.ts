export const lowRankMethods = [] as const;
