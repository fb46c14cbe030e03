/** The demo is served at `/demo/` and the builder at `/demo/builder/`. This gives the path of what such an address names. */
export const fileServedAt = (address) =>
  address.replace(/^\/demo\/builder(?=$|[/?])/, '/apps/builder').replace(/^\/demo(?=$|[/?])/, '/apps/demo');
