// What `#inflate` is in Node, whose own is several times as fast as fflate's: see package.json.
export { inflateRawSync as inflateSync } from 'node:zlib';
