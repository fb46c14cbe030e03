// What scripts/build/builder.js puts into the bundle, so that it needs no other file.

/** Each sample picture as a data URL, by its path in the demo. */
declare const SAMPLE_PICTURES: Record<string, string>;

/** The finder's `javascript:` address. */
declare const FINDER_ADDRESS: string;
