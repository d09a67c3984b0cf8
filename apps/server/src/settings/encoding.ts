/** Reads UTF-8 or UTF-16. With no byte-order mark, UTF-16 still shows in the first character, which is ASCII. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if ((first === 0xff && second === 0xfe) || second === 0) encoding = "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) encoding = "utf-16be";
  return new TextDecoder(encoding).decode(bytes);
}
