// Stands for `typescript` in Jest, where each test file would otherwise load and warm up its own.
module.exports = globalThis.loadTypeScript();
