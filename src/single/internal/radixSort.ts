/**
 * Sorts `positions` stably by the numbers that they point to in `keys`, none of which is `NaN`. It
 * compares nothing: it deals them out by each digit of their keys in turn, the lowest first.
 */
export function radixSort(
  positions: Uint32Array,
  keys: readonly number[],
  sign: number,
): Uint32Array {
  const { length } = positions;
  // One byte more, since digits are read as 16 bits.
  const bits = new DataView(new ArrayBuffer(8 * length + 1));
  for (let at = 0; at < length; at++) writeInOrder(bits, 8 * at, sign * keys[at]!);
  const digitBytes = length > 50_000 ? 2 : 1;
  let spare: Uint32Array = new Uint32Array(length);
  for (let byte = 0; byte < 8; byte += digitBytes) {
    if (deal(positions, spare, bits, byte, 256 ** digitBytes - 1))
      [positions, spare] = [spare, positions];
  }
  return positions;
}

/** Writes 64 bits that count up as the numbers do. Adding 0 turns -0 into 0, which it ties with. */
function writeInOrder(bits: DataView, offset: number, key: number): void {
  bits.setFloat64(offset, key + 0, true);
  const flip = key < 0 ? -1 : 0;
  bits.setInt32(offset, bits.getInt32(offset, true) ^ flip, true);
  bits.setInt32(offset + 4, bits.getInt32(offset + 4, true) ^ (flip | (1 << 31)), true);
}

/** One pass. It does nothing, and says so, if all keys have the same digit there. */
function deal(
  from: Uint32Array,
  to: Uint32Array,
  bits: DataView,
  byte: number,
  mask: number,
): boolean {
  const { length } = from;
  const ends = new Uint32Array(mask + 1);
  for (let at = 0; at < length; at++) ends[bits.getUint16(8 * at + byte, true) & mask]!++;
  if (ends[bits.getUint16(byte, true) & mask] === length) return false;
  for (let digit = 1; digit <= mask; digit++) ends[digit]! += ends[digit - 1]!;
  for (let at = length - 1; at >= 0; at--) {
    const position = from[at]!;
    to[--ends[bits.getUint16(8 * position + byte, true) & mask]!] = position;
  }
  return true;
}
