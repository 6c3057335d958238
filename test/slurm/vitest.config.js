import { defineConfig } from 'vitest/config';

// `npm run test:slurm`. It is apart from the default suite because it needs Slurm and munge (Debian: slurm-wlm).
export default defineConfig({ test: { include: ['test/slurm/{job-array,fit-job}.ts'], testTimeout: 600_000 } });
