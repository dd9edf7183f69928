import { Period } from 'period-orm'

/** Collects each test's warnings. Call it inside a `describe`, or at the top of a file. */
export function useWarnings(): { code: string; message: string }[] {
  const warnings: { code: string; message: string }[] = []
  beforeEach(() => {
    warnings.length = 0
    Period.configure({ onWarning: (warning) => void warnings.push(warning) })
  })
  afterAll(() => Period.configure({ onWarning: undefined }))
  return warnings
}
