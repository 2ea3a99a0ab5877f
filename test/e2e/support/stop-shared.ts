export default () => globalThis.stopShared?.();
