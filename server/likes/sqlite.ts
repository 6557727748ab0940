import Sqlite from 'libsql';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../problem.js';
import { migrate, type Database, type Query, type Row } from './database.js';

const LOCK_WAIT_MS = 5000;
const LOCK_RETRY_MS = 20;

/** Without a file, the database is in memory. */
export async function openSqlite(file?: string): Promise<Database> {
  if (file) await mkdir(dirname(file), { recursive: true });
  // SQLite's own waiting for a lock would stop the whole server, pages and all.
  const connection = new Sqlite(file ?? ':memory:', { timeout: 0 });

  function run(sql: string, values: (string | number)[]): Row[] {
    const inOrder: unknown[] = [];
    const text = sql.replace(/\$(\d+)/g, (_, place: string) => (inOrder.push(values[Number(place) - 1]), '?'));
    if (sql.startsWith('SELECT')) return connection.prepare(text).all(inOrder) as Row[];
    if (inOrder.length > 0) connection.prepare(text).run(inOrder);
    else connection.exec(text);
    return [];
  }

  const query: Query = async (sql, values = []) => {
    const deadline = performance.now() + LOCK_WAIT_MS;
    for (;;) {
      try {
        return run(sql, values);
      } catch (error) {
        if (!codeOf(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
        await sleep(LOCK_RETRY_MS);
      }
    }
  };

  try {
    await query('BEGIN IMMEDIATE');
    await migrate(query);
    await query('COMMIT');
    await query('PRAGMA journal_mode = WAL');
  } catch (error) {
    if (connection.inTransaction) connection.exec('ROLLBACK');
    connection.close();
    throw error;
  }
  return { query, close: async () => void connection.close() };
}
