/** Says which of these people must not be shown as online. */
export type FindHidden = (userIds: number[]) => Promise<number[]>;

/**
 * Those who are connected to this node and are not shown as online. The answer comes with each
 * admission, and is asked for again when the log says that a person or the workspace has changed.
 */
export class HiddenPeople {
  readonly #find: FindHidden;
  readonly #changed: (userId: number) => void;
  readonly #hidden = new Set<number>();
  readonly #outdated = new Set<number>();
  #isAsking = false;

  constructor(find: FindHidden, changed: (userId: number) => void) {
    this.#find = find;
    this.#changed = changed;
  }

  has(userId: number): boolean {
    return this.#hidden.has(userId);
  }

  set(userIds: number[], hiddenIds: number[]): void {
    const hidden = new Set(hiddenIds);
    for (const userId of userIds) {
      if (hidden.has(userId) === this.#hidden.has(userId)) continue;
      this.#hidden[hidden.has(userId) ? 'add' : 'delete'](userId);
      this.#changed(userId);
    }
  }

  /** Asks about these people again. Those whom a failed query was about are asked with the next. */
  async recheck(userIds: Iterable<number>): Promise<void> {
    for (const userId of userIds) this.#outdated.add(userId);
    if (this.#isAsking) return;
    this.#isAsking = true;
    while (this.#outdated.size > 0) {
      const asked = [...this.#outdated];
      this.#outdated.clear();
      const hiddenIds = await this.#find(asked).catch(() => undefined);
      if (!hiddenIds) {
        for (const userId of asked) this.#outdated.add(userId);
        break;
      }
      this.set(asked, hiddenIds);
    }
    this.#isAsking = false;
  }
}
