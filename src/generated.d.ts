// scripts/build/plugin-lists.js writes these from the catalogue: the code of each plugin that a build has.

declare module 'generated:core' {
  export const PLUGINS: import('./runtime/plugin.js').Plugin[];
}

declare module 'generated:lite' {
  export const PLUGINS: import('./runtime/plugin.js').Plugin[];
}

declare module 'generated:whole' {
  export const PLUGINS: import('./runtime/plugin.js').Plugin[];
}

declare module 'generated:starter-core' {
  export const PLUGINS: import('./runtime/plugin.js').Plugin[];
}

// scripts/build/starter.js writes this one.
declare module 'generated:parts' {
  /** Differs between any two builds whose code differs. */
  export const RELEASE: string;
}
