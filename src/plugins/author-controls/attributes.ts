const selectorOf = (attributes: string[]): string => attributes.map((name) => `[${name}]`).join();

export const TARGET = 'data-freighter-target';
export const STATUS = 'data-freighter-status';
export const PAGINATION = 'data-freighter-pagination';
const ACTION_ATTRIBUTES = ['step', 'go', 'toggle', 'fetch'].map((name) => `data-freighter-${name}`);

export const CONTROL_ATTRIBUTES = [...ACTION_ATTRIBUTES, STATUS, PAGINATION];
export const CONTROL = /* @__PURE__ */ selectorOf(CONTROL_ATTRIBUTES);
export const PRESSABLE = /* @__PURE__ */ selectorOf(ACTION_ATTRIBUTES);
