// Preloaded into a server, so that the benchmark can ask for its peak resident memory.
process.on('message', () => process.send(process.resourceUsage().maxRSS * 1024));
