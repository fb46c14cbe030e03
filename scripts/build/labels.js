const LANGUAGE_FILE = /languages[\\/]labels[\\/][\w-]+\.json$/;

/** Lets the source import a language's file as just its texts. The keys are the same in every file. */
export const packedLabels = () => ({
  name: 'packed-labels',
  transform: (json, id) =>
    LANGUAGE_FILE.test(id)
      ? { code: `export default ${JSON.stringify(Object.values(JSON.parse(json)))};`, map: { mappings: '' } }
      : null,
});
