// The draws on which a lesson's conclusions are tested. Each seed takes one setting in turn, and the dearest
// computations only the first seeds. ALL_CLAIMS=1 tries every seed at every setting, which takes minutes.

export const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const isAll = Boolean(process.env.ALL_CLAIMS);

export const across = (name: string, values: readonly number[]) =>
  SEEDS.flatMap((seed, i) =>
    (isAll ? values : [values[i % values.length]]).map((value) => ({ [name]: value, seed })),
  );

export const eachSeed = SEEDS.map((seed) => ({ seed }));

export const fewer = <Case>(cases: readonly Case[], count: number) => (isAll ? cases : cases.slice(0, count));
