// Jest's resolver, for a run on other versions of some packages.
const { pinned } = require('./package-folders.cjs')

module.exports = (request, options) => {
  const basedir = pinned.get(/^(@[^/]+\/)?[^/]*/.exec(request)[0])
  return options.defaultResolver(request, basedir ? { ...options, basedir } : options)
}
