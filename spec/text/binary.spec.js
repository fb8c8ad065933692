import { createHash } from 'node:crypto';
import { expect } from 'chai';
import {
  hexOfBytes,
  digester,
  md5Hash,
  randomUuid,
  sha224Hash,
  sha256Hash,
  sha384Hash,
  sha512Hash,
  timeOrderedUuid,
  uuidTime,
  uuidVersion,
} from '../../dist/runtime/index.js';

describe('digests', () => {
  const digests = {
    md5: digester(md5Hash),
    sha224: digester(sha224Hash),
    sha256: digester(sha256Hash),
    sha384: digester(sha384Hash),
    sha512: digester(sha512Hash),
  };
  for (const [name, digest] of Object.entries(digests)) {
    it(`${name} agrees with Node's at every length up to three blocks`, () => {
      for (let length = 0; length <= 384; length++) {
        const bytes = Uint8Array.from({ length }, (_, i) => i * 37 + length);
        expect(hexOfBytes(digest(bytes))).to.equal(createHash(name).update(bytes).digest('hex'));
      }
    });
  }
});

describe('generated uuids', () => {
  it('are distinct and of version 4', () => {
    const uuids = Array.from({ length: 1000 }, randomUuid);
    expect(new Set(uuids).size).to.equal(1000);
    for (const uuid of uuids) expect(uuid).to.match(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  });

  it('ascend in version 7, and hold the time', () => {
    const before = Date.now();
    const uuids = Array.from({ length: 10_000 }, () => timeOrderedUuid());
    expect(uuids).to.deep.equal(uuids.toSorted());
    expect(uuidVersion(uuids[0])).to.equal(7);
    expect(uuidTime(uuids[0]) / 1000).to.be.within(before, Date.now());
  });
});
