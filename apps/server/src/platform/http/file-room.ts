import { limits } from '@rookery/protocol';
import { refusal } from '../wording.ts';

interface Space {
  inAll: number;
  perTenant: number;
  held: number;
  heldByTenant: Map<number, number>;
}

function space(inAll: number, perTenant: number): Space {
  return { inAll, perTenant, held: 0, heldByTenant: new Map() };
}

const spaces = {
  memory: space(limits.fileMemoryBytes, limits.tenantFileMemoryBytes),
  disk: space(limits.fileDiskBytes, limits.tenantFileDiskBytes),
};

interface Holder {
  keep(chunk: Buffer): unknown;
  /** Lets go of all that was kept. */
  drop(): unknown;
}

/**
 * One file's share of the memory or the disk that this process gives to arriving files. Only bytes
 * that have come count, so announcing a large file and sending it slowly takes nobody's room.
 */
export class FileRoom {
  readonly #space: Space;
  readonly #tenantId: number;
  #held = 0;

  constructor(where: keyof typeof spaces, tenantId: number) {
    this.#space = spaces[where];
    this.#tenantId = tenantId;
  }

  /** Says whether there was room. */
  take(bytes: number): boolean {
    const { held, inAll, heldByTenant, perTenant } = this.#space;
    const fits =
      held + bytes <= inAll && (heldByTenant.get(this.#tenantId) ?? 0) + bytes <= perTenant;
    if (fits) this.#add(bytes);
    return fits;
  }

  /** A file that finds no room is still read to its end, or a browser would not see the refusal. */
  async fill(chunks: AsyncIterable<Buffer>, holder: Holder): Promise<number> {
    let fits = true;
    for await (const chunk of chunks) {
      if (!fits) continue;
      fits = this.take(chunk.length);
      if (!fits) this.release();
      await (fits ? holder.keep(chunk) : holder.drop());
    }
    if (fits) return this.#held;
    const megabytes = this.#space.perTenant / 2 ** 20;
    throw refusal('file.tooManyAtOnce', { megabytes }).retryingAfter(5);
  }

  release(): void {
    this.#add(-this.#held);
  }

  #add(bytes: number): void {
    const { heldByTenant } = this.#space;
    const ofTenant = (heldByTenant.get(this.#tenantId) ?? 0) + bytes;
    if (ofTenant > 0) heldByTenant.set(this.#tenantId, ofTenant);
    else heldByTenant.delete(this.#tenantId);
    this.#space.held += bytes;
    this.#held += bytes;
  }
}
