/** Makes one request of a store, and resolves once that is committed. */
export type InStore = <T>(
  mode: IDBTransactionMode,
  makeRequest: (store: IDBObjectStore) => IDBRequest<T>,
) => Promise<T>;

/**
 * The one store of an IndexedDB database, for what cannot be written as text. Its requests run in
 * the order of the calls. They fail where the browser's storage is off or full.
 */
export function objectStore(
  databaseName: string,
  storeName: string,
  options?: IDBObjectStoreParameters,
): InStore {
  let connection: Promise<IDBDatabase> | undefined;
  const connect = (): Promise<IDBDatabase> =>
    new Promise((resolve, reject) => {
      const request = indexedDB.open(databaseName);
      request.onupgradeneeded = () => request.result.createObjectStore(storeName, options);
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error);
    });

  return async (mode, makeRequest) => {
    connection ??= connect();
    try {
      const transaction = (await connection).transaction(storeName, mode);
      const request = makeRequest(transaction.objectStore(storeName));
      transaction.commit();
      return await new Promise((resolve, reject) => {
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      });
    } catch (error) {
      // Browsers close a connection when the site's data is cleared.
      connection = undefined;
      throw error;
    }
  };
}
