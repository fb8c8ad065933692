// What `#ohm` is on Node. Only `require` reaches the build of ohm that is a single file.
const { makeRecipe, pexprs } = require('ohm-js');

module.exports = { makeRecipe, pexprs };
