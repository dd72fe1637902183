import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Declaration files that have been parsed, as reading them is most of a small program's time. */
const parsed = new Map();

function createHost(ts, options, folder) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => folder;
  // As tsc does.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (name, settings, ...rest) => {
    if (!/\/node_modules\//.test(name)) return getSourceFile(name, settings, ...rest);
    const key = [ts.version, name, options.target, settings.impliedNodeFormat].join();
    if (!parsed.has(key)) parsed.set(key, getSourceFile(name, settings, ...rest));
    return parsed.get(key);
  };
  return host;
}

function runInProcess(ts, folder) {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const host = createHost(ts, options, folder);
  const program = ts.createProgram(fileNames, options, host);
  const problems = [...errors, ...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  const count = options.extendedDiagnostics
    ? `Instantiations: ${program.getInstantiationCount()}\n`
    : '';
  return { status: problems.length ? 2 : 0, output: ts.formatDiagnostics(problems, host) + count };
}

/** What `tsc -p folder` gives, on the compiler that `folder` finds under the name `typescript`. */
export function runCompiler(typescript, folder) {
  const load = createRequire(join(folder, 'tsconfig.json'));
  const ts = load(typescript);
  if (ts.createProgram) return runInProcess(ts, folder);

  // Version 7 is a native program.
  const tsc = join(dirname(load.resolve(`${typescript}/package.json`)), 'bin/tsc');
  const run = spawnSync(process.execPath, [tsc, '-p', '.'], { cwd: folder, encoding: 'utf8' });
  return { status: run.status, output: run.stdout + run.stderr };
}
