// The network's kernel as a Node addon for this very processor, which trains about three times as
// fast as WebAssembly. It needs clang and Node's headers.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { Kernel } from '../../../src/learn/network/kernel.ts';

const SOURCE = resolve('src/learn/network/kernel.c');

const PREAMBLE = `#include <node_api.h>
#include "${SOURCE}"
static void *array(napi_env env, napi_value value) {
  void *data;
  napi_get_typedarray_info(env, value, 0, 0, &data, 0, 0);
  return data;
}
static double number(napi_env env, napi_value value) {
  double result;
  napi_get_value_double(env, value, &result);
  return result;
}`;

function binding(name: string, parameters: readonly string[]): string {
  const values = parameters.map(
    (p, i) => `${p.includes('*') ? 'array' : 'number'}(env, all[${i}])`,
  );
  return `static napi_value bound_${name}(napi_env env, napi_callback_info info) {
  size_t count = ${values.length};
  napi_value all[${values.length}];
  napi_get_cb_info(env, info, &count, all, 0, 0);
  ${name}(${values.join(', ')});
  return 0;
}`;
}

export function nativeKernel(): Kernel {
  const functions = [...readFileSync(SOURCE, 'utf8').matchAll(/^EXPORT void (\w+)\(([^)]*)\)/gm)];
  const addon = `${PREAMBLE}
${functions.map(([, name, parameters]) => binding(name, parameters.split(','))).join('\n')}
NAPI_MODULE_INIT() {
  napi_property_descriptor all[] = {${functions.map(([, name]) => `{"${name}", 0, bound_${name}}`)}};
  napi_define_properties(env, exports, ${functions.length}, all);
  return exports;
}`;
  const target = resolve(`dist/scripts/kernel-${process.pid}.node`);
  mkdirSync(dirname(target), { recursive: true });
  const headers = resolve(dirname(process.execPath), '../include/node');
  const flags = '-O3 -march=native -mprefer-vector-width=512 -fno-math-errno -ffp-contract=fast';
  const linking = ['-shared', '-fPIC', '-Wl,-Bsymbolic', `-I${headers}`, '-o', target];
  execFileSync('clang', [...flags.split(' '), ...linking, '-x', 'c', '-'], { input: addon });
  return createRequire(import.meta.url)(target) as Kernel;
}
