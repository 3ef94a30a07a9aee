/** Files that outlast the page, in IndexedDB. */

const [DATABASE, STORE] = ["plotlet", "files"];
/** A browser may never answer a request to open, so it is given up on after this many milliseconds. */
const PATIENCE = 10_000;

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    setTimeout(() => reject(new Error("the database does not answer")), PATIENCE);
  });
}

async function transact<Result>(
  mode: IDBTransactionMode,
  ask: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const database = await openDatabase();
  try {
    const transaction = database.transaction(STORE, mode);
    const request = ask(transaction.objectStore(STORE));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return request.result;
  } finally {
    database.close();
  }
}

/** A file's key, and what ends the lock that tells other tabs to leave it alone. */
interface Entry {
  key: string;
  stored?: Promise<unknown>;
  release?: () => void;
}

export class FileStore {
  #entries = new Map<File, Entry>();

  keyOf(file: File): string {
    const entry = this.#entries.get(file) ?? this.#hold(file, `${Date.now()}-${Math.random()}`);
    return entry.key;
  }

  async get(key: string, name: string): Promise<File | undefined> {
    const blob: unknown = await transact("readonly", (store) => store.get(key)).catch(() => {});
    if (!(blob instanceof Blob)) return undefined;
    const file = new File([blob], name);
    this.#hold(file, key).stored = Promise.resolve();
    return file;
  }

  /** Stores these files, which have keys, and removes those that no tab uses. */
  async keepOnly(files: readonly File[], removesAll: boolean): Promise<void> {
    for (const [file, entry] of this.#entries) {
      if (files.includes(file)) continue;
      entry.release?.();
      this.#entries.delete(file);
    }
    // First, to make room.
    const swept = this.#sweep(removesAll).catch(() => {});
    const stored = [...this.#entries].map(([file, entry]) => {
      entry.stored ??= swept.then(() => transact("readwrite", (it) => it.put(file, entry.key)));
      return entry.stored;
    });
    await Promise.all([swept, ...stored]);
  }

  async #sweep(removesAll: boolean): Promise<void> {
    const keys = await transact("readonly", (store) => store.getAllKeys());
    // Only a page on HTTPS or on this computer has locks.
    const locks = removesAll ? [] : ((await navigator.locks?.query())?.held ?? []);
    for (const key of keys) {
      const isOurs = [...this.#entries.values()].some((entry) => entry.key === key);
      if (isOurs || locks.some(({ name }) => name === `plotlet ${key}`)) continue;
      await transact("readwrite", (store) => store.delete(key));
    }
  }

  #hold(file: File, key: string): Entry {
    const entry: Entry = { key };
    const released = new Promise<void>((release) => Object.assign(entry, { release }));
    navigator.locks?.request(`plotlet ${key}`, { mode: "shared" }, () => released).catch(() => {});
    this.#entries.set(file, entry);
    return entry;
  }
}
