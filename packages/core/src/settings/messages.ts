/** The errors and warnings about settings. */
export const settingMessages = {
  notStored: (key: string): string =>
    `The stored value has no ${key}, and a default could move it in time. Store and pass all that toJSON() gives.`,
  staleZone: (zone: string, day: string, minutesOff: number, version: string): string =>
    `This runtime's rules for ${zone} are out of date: on ${day} its clock is ${minutesOff} minutes off, so days start at the wrong instant. Upgrade to a runtime whose time zone data is ${version} or later (in Node, see process.versions.tz).`,
}
