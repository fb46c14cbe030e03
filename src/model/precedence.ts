const PRECEDENCES = ['first', 'early', 'normal', 'late', 'last'] as const;

/** When something takes its turn among others of its kind. Those of one precedence must not depend on their order. */
export type Precedence = (typeof PRECEDENCES)[number];

export const rankOf = (precedence: Precedence = 'normal'): number => PRECEDENCES.indexOf(precedence);

export const inTurn = <Each extends { precedence?: Precedence }>(list: Each[]): Each[] =>
  list.sort((one, other) => rankOf(one.precedence) - rankOf(other.precedence));
