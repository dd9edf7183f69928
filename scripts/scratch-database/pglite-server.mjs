// Serves an in-memory PGlite on a free port, prints the port, and ends when its parent does.
import { PGlite } from '@electric-sql/pglite'
import { btree_gist } from '@electric-sql/pglite/contrib/btree_gist'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'

process.stdin.on('close', () => process.exit()).resume()

const db = await PGlite.create({ extensions: { btree_gist } })
const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 50 })
await server.start()
console.log(server.getServerConn())
