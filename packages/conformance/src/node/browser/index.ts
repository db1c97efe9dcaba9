// For scripts/soak.mjs.
export { openPage } from '@triptych/browsers/node/internal';
