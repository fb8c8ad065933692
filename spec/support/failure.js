import { expect } from 'chai';
import { SqlError } from '../../dist/runtime/index.js';

/** The SqlError that `work` throws. */
export function failure(work) {
  try {
    work();
  } catch (error) {
    expect(error).to.be.instanceOf(SqlError);
    return error;
  }
  return expect.fail('nothing was thrown');
}
