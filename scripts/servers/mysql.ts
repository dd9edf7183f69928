import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { condaProgram } from '../programs.mjs'
import { type Server, startInSandbox } from './sandbox'

/** MySQL with its default SQL mode and no zone tables, which does not wait for the disk. */
export function startMysql(version: 'mysql5' | 'mysql8' | 'mysql9'): Promise<Server> {
  const bin = condaProgram(version)
  return startInSandbox((folder, port) => {
    const mysqld = [
      join(bin, 'mysqld'),
      '--no-defaults',
      `--basedir=${join(bin, '..')}`,
      `--datadir=${join(folder, 'data')}`,
      '--character-set-server=utf8mb4',
      '--innodb-flush-log-at-trx-commit=0',
      '--innodb-flush-method=nosync',
      '--skip-innodb-doublewrite',
      '--performance-schema=OFF',
      ...(version === 'mysql5' ? [] : ['--skip-log-bin']),
    ]
    return {
      url: `mysql://root@127.0.0.1:${port}`,
      prepare: [...mysqld, '--initialize-insecure'],
      serve: [
        ...mysqld,
        '--bind-address=127.0.0.1',
        `--port=${port}`,
        `--socket=${join(folder, 'socket')}`,
        ...(version === 'mysql5' ? [] : ['--mysqlx=OFF']),
      ],
      stopSignal: 'SIGKILL',
      ping: async (url) => (await mysql.createConnection(url)).end(),
    }
  })
}
