// scripts/build/plugin-lists.js writes these from the catalogue: the code of each plugin that a build has.
declare module 'generated:*' {
  export const PLUGINS: import('./runtime/plugin.js').Plugin[];
}

// scripts/build/labels.js writes this one from the files in plugins/languages/labels/.
declare module 'generated:translations' {
  /** By language tag, the texts in the order of the English ones. */
  export const TRANSLATIONS: Record<string, string[]>;
}

// scripts/build/starter.js writes this one.
declare module 'generated:parts' {
  /** Differs between any two builds whose code differs. */
  export const RELEASE: string;
}
