/** Makes every method of an instance do nothing, so that a page's script goes on in a browser that is too old. */
export function makeIdle(instance: object): void {
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(instance)))
    Object.assign(instance, { [name]: () => Promise.resolve() });
}
