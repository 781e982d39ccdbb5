/** Codecs for a last field that an earlier release did not write. The generated code uses them. */

import {
  createDecoder,
  createEncoder,
  type Decoder,
  type Encoder,
  getEncodedSize,
} from "@solana/kit";

export function trailingEncoder<Value>(encoder: Encoder<Value>): Encoder<Value | undefined> {
  return createEncoder({
    getSizeFromValue: (value: Value | undefined) =>
      value === undefined ? 0 : getEncodedSize(value, encoder),
    write: (value, bytes, offset) =>
      value === undefined ? offset : encoder.write(value, bytes, offset),
  });
}

export function trailingDecoder<Value>(decoder: Decoder<Value>): Decoder<Value | undefined> {
  return createDecoder({
    read: (bytes, offset) =>
      offset < bytes.length ? decoder.read(bytes, offset) : [undefined, offset],
  });
}
