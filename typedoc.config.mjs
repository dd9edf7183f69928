// npm run docs:api    writes the API reference to generated/api/index.html
import { Converter, ReflectionKind } from 'typedoc'
import { SUBPATHS } from './scripts/packages.mjs'

/** Names each module as a program imports it, and not by its folder. */
function nameByImport({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const entry of project.getChildrenByKind(ReflectionKind.Module)) {
      const [folder] = entry.name.split('/')
      entry.name = folder === 'core' ? 'period-orm' : `period-orm/${folder}`
    }
  })
}

export default {
  name: 'period-orm',
  entryPoints: ['core', ...SUBPATHS].map((name) => `packages/${name}/src/index.ts`),
  out: 'generated/api',
  plugin: [nameByImport],
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  validation: { notExported: false, notDocumented: true },
  // Not properties, since those of a mapped type have no place for a comment.
  requiredToBeDocumented: ['Class', 'Function', 'Interface', 'Method', 'TypeAlias', 'Variable'],
}
