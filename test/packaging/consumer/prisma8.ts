import * as preview from 'period-orm/prisma8'

console.log(JSON.stringify({ hasExports: Object.keys(preview).length > 0 }))
