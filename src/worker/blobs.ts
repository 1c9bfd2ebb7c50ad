// Makes a large file without holding it in memory.

/** Browsers keep a large blob on disk if it comes from a stream, and in memory if from its parts. */
export async function blobOf(pieces: AsyncIterable<Uint8Array>): Promise<Blob> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  const fill = async (): Promise<void> => {
    for await (const piece of pieces) await writer.write(piece);
    await writer.close();
  };
  try {
    const [blob] = await Promise.all([new Response(readable).blob(), fill()]);
    return blob;
  } catch (error) {
    writer.abort().catch(() => undefined);
    throw error;
  }
}

const PIECE_LENGTH = 400_000;

/**
 * With room for three bytes a character. The collector lets used pieces pile up until their buffers
 * are as large as the document, and room that is never written counts for that but takes no memory.
 */
function utf8(text: string): Uint8Array {
  const room = new Uint8Array(3 * text.length);
  return room.subarray(0, new TextEncoder().encodeInto(text, room).written);
}

export async function* encoded(texts: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  let held = '';
  for await (const text of texts) {
    if ((held += text).length < PIECE_LENGTH) continue;
    yield utf8(held);
    held = '';
  }
  yield utf8(held);
}
