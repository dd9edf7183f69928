/** The errors and warnings about settings. */
export const settingMessages = {
  staleZone: (zone: string, day: string, minutesOff: number, version: string): string =>
    `This runtime's rules for ${zone} are out of date: on ${day} its clock is ${minutesOff} minutes off, so days start at the wrong instant. Upgrade to a runtime whose time zone data is ${version} or later (in Node, see process.versions.tz).`,
}
