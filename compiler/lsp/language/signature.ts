import { nameOf } from '../../syntax/arguments.js';
import { written } from '../../syntax/scanner.js';
import { Probe, type Reread } from './probe.js';
import { summaryOf, takenBy, usageOf } from './reference.js';

export interface Signature {
  readonly label: string;
  readonly summary: string;
  /** Each with its range in `label`. */
  readonly parameters: { readonly range: [number, number]; readonly takes: string }[];
  /** The count of `parameters` where an option may follow, and none is begun. */
  readonly active: number;
}

export function signatureAt(text: string, offset: number, reread: Reread): Signature | undefined {
  const probe = Probe.at(text, offset, reread);
  const call = probe?.call;
  if (!probe || !call) return undefined;
  const { callee, name, piped } = call.application;
  const spelled = 'names' in callee ? callee.names.find((each) => written(name).endsWith(each)) : undefined;
  const [head, ...parts] = usageOf(callee, spelled ?? nameOf(callee), piped);
  let label = head.text;
  const parameters = parts.map(({ text, parameter }): Signature['parameters'][number] => {
    label += ` ${text}`;
    return { range: [label.length - text.length, label.length], takes: parameter ? takenBy(parameter) : '' };
  });
  // A macro's parameters are made anew each time, and a pack's may share a name.
  const same = parts.findIndex(({ parameter }) => parameter === call.parameter);
  const index = same >= 0 ? same : parts.findIndex(({ parameter }) => parameter?.name === call.parameter?.name);
  return { label, summary: summaryOf(probe.snapshot, callee), parameters, active: index < 0 ? parts.length : index };
}
