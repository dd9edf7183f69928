// With ORM_MAJORS=previous, Jest takes Prisma and TypeORM from test/previous-majors.
const { join } = require('node:path')

const ORM = /^(typeorm|@prisma\/(client|adapter-[\w-]+))(\/|$)/
const previousMajors = join(__dirname, '../previous-majors')

module.exports = (request, options) =>
  options.defaultResolver(
    request,
    ORM.test(request) ? { ...options, basedir: previousMajors } : options,
  )
