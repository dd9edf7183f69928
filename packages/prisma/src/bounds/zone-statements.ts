const COMMENT = /\/\*[^]*?\*\/|(?:--|#).*/g
const SETTING =
  /(?:^|;)\s*(?:(?:re)?set\s|alter\s+(?:database|role|user)\s[^;]*?\s(?:re)?set\s)(?:[^;]*?,)?\s*(?:(?:session|local|global)\s+|@@(?:\w+\.)?)?"?time[ _]?zone\b/i
const RESETTING = /(?:^|;)\s*(?:reset|discard)\s+all\b/i

/** Whether a raw statement may change a session's zone. */
export function setsZone(sql: string, values: readonly unknown[]): boolean {
  if (!/set|discard/i.test(sql)) return false
  if (/set_config/i.test(sql)) {
    const isBound = values.some((value) => typeof value === 'string' && /^timezone$/i.test(value))
    if (isBound || /set_config\s*\(\s*'timezone'/i.test(sql)) return true
  }
  const bare = sql.replace(COMMENT, ' ').replace(/\s+/g, ' ')
  return SETTING.test(bare) || RESETTING.test(bare)
}
