import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../serve.ts';

const SOURCES = join(import.meta.dirname, 'cpp');
const FLAGS = ['-std=c++20', '-O3', '-march=native', '-Wall'];

/** This computer lacks something that the baseline needs. */
export class CannotCompile extends Error {}

/** The baseline's executable, compiled unless these sources already have been. CXX and CXXFLAGS are honoured. */
export function compileBaseline() {
  const { CXX, CXXFLAGS = '' } = process.env;
  const candidates = CXX ? [CXX] : ['g++', 'clang++'];
  const compiler = candidates.find((command) => spawnSync(command, ['--version']).status === 0);
  if (!compiler) {
    throw new CannotCompile(`No C++ compiler was found (${candidates.join(', ')}). Install one, or name it in CXX.`);
  }
  const flags = [...FLAGS, ...CXXFLAGS.split(' ').filter(Boolean)];
  const hash = createHash('sha256').update([compiler, ...flags, cpus()[0]?.model].join(' '));
  for (const name of readdirSync(SOURCES).sort()) hash.update(readFileSync(join(SOURCES, name)));
  const executable = join(ROOT, 'node_modules', '.cache', `baseline-${hash.digest('hex').slice(0, 12)}.exe`);
  if (existsSync(executable)) return executable;

  if (
    spawnSync(compiler, [...flags, '-M', '-x', 'c++', '-'], { input: '#include <nlohmann/json.hpp>\n' }).status !== 0
  ) {
    throw new CannotCompile(
      `${compiler} lacks C++20 or nlohmann/json.hpp (nlohmann-json3-dev in Debian, nlohmann-json in Homebrew).`,
    );
  }
  console.log(`Compiling the baseline with ${compiler}.`);
  mkdirSync(dirname(executable), { recursive: true });
  const unfinished = `${executable}.${process.pid}.exe`;
  const { status } = spawnSync(compiler, [...flags, '-o', unfinished, join(SOURCES, 'main.cpp')], { stdio: 'inherit' });
  if (status !== 0) throw new Error('The baseline did not compile.');
  renameSync(unfinished, executable);
  return executable;
}
