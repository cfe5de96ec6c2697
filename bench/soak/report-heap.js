// Preloaded in the gateway: answers each message with the memory in use after a forced collection.
process.on('message', () => {
  globalThis.gc();
  process.send(process.memoryUsage());
});
// The gateway must not outlive a soak that was killed.
process.on('disconnect', () => process.exit(1));
process.channel.unref();
