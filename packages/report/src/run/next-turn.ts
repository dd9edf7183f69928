/** Lets the event loop turn. It uses no timer, since a program's tests may have stopped those. */
export function nextTurn(): Promise<void> {
  if (typeof MessageChannel === 'undefined') return Promise.resolve()
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.addEventListener('message', () => {
      port1.close()
      resolve()
    })
    port1.start()
    port2.postMessage(null)
  })
}
