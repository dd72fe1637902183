module.exports = require('redux-named-routes/eslint'); // eslint-disable-line @typescript-eslint/no-require-imports
