import { limits } from '@rookery/protocol';

const heldByTenant = new Map<number, number>();
let heldInAll = 0;

/**
 * One file's share of the memory that this process gives to arriving files. Only bytes that have
 * come count, so announcing a large file and sending it slowly takes nobody's room.
 */
export class FileMemory {
  readonly #tenantId: number;
  #held = 0;

  constructor(tenantId: number) {
    this.#tenantId = tenantId;
  }

  /** Says whether there was room. */
  take(bytes: number): boolean {
    const fits =
      heldInAll + bytes <= limits.fileMemoryBytes &&
      (heldByTenant.get(this.#tenantId) ?? 0) + bytes <= limits.tenantFileMemoryBytes;
    if (fits) this.#add(bytes);
    return fits;
  }

  release(): void {
    this.#add(-this.#held);
  }

  #add(bytes: number): void {
    const ofTenant = (heldByTenant.get(this.#tenantId) ?? 0) + bytes;
    if (ofTenant > 0) heldByTenant.set(this.#tenantId, ofTenant);
    else heldByTenant.delete(this.#tenantId);
    heldInAll += bytes;
    this.#held += bytes;
  }
}
