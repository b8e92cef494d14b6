// Preloaded into the process that is measured. The figures include all its threads.
process.on('exit', () => {
  if (!require('node:worker_threads').isMainThread) return;
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const usage = { cpuS: (userCPUTime + systemCPUTime) / 1e6, peakMb: maxRSS / 1024 };
  require('node:fs').writeFileSync('usage.json', JSON.stringify(usage));
});
