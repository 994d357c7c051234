import { fail } from '../runtime/error.js';

const TIMEOUT_SECONDS = 10;
const MAX_REPLY_BYTES = 64 * 2 ** 20;

/** Reads one request from standard input and writes one reply, in the JSON of runtime/charcoal/python.ts. */
const PROGRAM = `
import sys
# A file in the working directory must not stand in for a module of the standard library.
sys.path[:] = [folder for folder in sys.path if folder]
import builtins, decimal, functools, json, os, pkgutil
from decimal import Decimal

def leaves(wire):
    return [leaf for item in wire for leaf in leaves(item)] if isinstance(wire, list) else [wire]

def is_int(number):
    return number == number.to_integral_value() and number.adjusted() < 10000

def arguments_of(wire):
    numbers = [Decimal(leaf["number"]) for leaf in leaves(wire) if isinstance(leaf, dict)]
    # Floats and Decimals do not mix, so one fraction that no float stands for makes them all Decimals.
    fraction = float if all(is_int(n) or Decimal(repr(float(n))) == n for n in numbers) else Decimal
    def read(item):
        if isinstance(item, dict):
            number = Decimal(item["number"])
            return int(number) if is_int(number) else fraction(number)
        return [read(element) for element in item] if isinstance(item, list) else item
    return read(wire)

def to_wire(value):
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, (list, tuple)):
        return [to_wire(element) for element in value]
    if not isinstance(value, (int, float, Decimal)):
        raise TypeError(f"a result of type {type(value).__name__} cannot cross into a template")
    number = Decimal(float.__repr__(value) if isinstance(value, float) else value)
    if not number.is_finite():
        raise ValueError(f"the result {value} is not a finite number")
    return {"number": str(number)}

def function_named(name):
    parts = name.split(".")
    return functools.reduce(getattr, parts, builtins) if len(parts) == 1 or hasattr(builtins, parts[0]) else pkgutil.resolve_name(name)

def answer(request):
    if "expression" in request:
        return eval(request["expression"], {})
    return function_named(request["function"])(*arguments_of(request["arguments"]))

# The reply gets a descriptor of its own, so that nothing the code prints can mix with it.
channel = os.fdopen(os.dup(1), "w")
nowhere = os.open(os.devnull, os.O_WRONLY)
os.dup2(nowhere, 1)
os.dup2(nowhere, 2)
decimal.setcontext(decimal.Context(prec=34))
try:
    reply = json.dumps({"value": to_wire(answer(json.load(sys.stdin.buffer)))})
except BaseException as error:
    reply = json.dumps({"error": f"{type(error).__name__}: {error}"})
channel.write(reply)
channel.close()
`;

const FAILURES: Record<string, string> = {
  ENOENT: 'python3 is not installed, or not on the PATH',
  ETIMEDOUT: `Python did not finish within ${TIMEOUT_SECONDS} seconds`,
  ENOBUFS: `Python's result is larger than ${MAX_REPLY_BYTES / 2 ** 20} MiB`,
};

/**
 * The render option `python`, for Charcoal's `\PythonEvaluate` and `\PythonFunction`. Each call starts a new `python3`,
 * which can do whatever this process can.
 */
export function python(request: string): string {
  // Every render has this option, and few should wait for the module to load.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { error, stdout, stderr, status, signal } = spawnSync('python3', ['-c', PROGRAM], {
    input: request,
    encoding: 'utf8',
    timeout: TIMEOUT_SECONDS * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: MAX_REPLY_BYTES,
    windowsHide: true,
  });
  if (error) {
    const reason = FAILURES[(error as NodeJS.ErrnoException).code ?? ''] ?? `cannot run python3: ${error.message}`;
    fail('python-failed', reason, { cause: error });
  }
  return (
    stdout || fail('python-failed', `python3 ended without a result (${signal ?? `status ${status}`}) ${stderr}`.trim())
  );
}
