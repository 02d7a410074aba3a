// Tells whether the process that left a journal still runs. Its pid alone cannot tell, because pids are reused.
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';

export interface Writer {
  pid: number;
  /** Where the pid is valid: one boot of a machine, or a container. */
  host?: string;
  /** When the process started, where the system says. */
  started?: string;
}

/** A writer touches its journal far more often than this. */
export const SILENCE_MS = 60_000;

export function thisWriter(): Writer {
  return { pid: process.pid, host: thisHost(), started: statusOf(process.pid)?.started };
}

/** `silentFor` is the time since the journal last changed. It decides where the system cannot. */
export function isAtWork({ pid, host, started }: Writer, silentFor: number): boolean {
  if (host !== undefined && host !== thisHost()) return silentFor < SILENCE_MS;
  const status = statusOf(pid);
  // Writes are synchronous, so a write that was made under our own pid is over.
  if (pid === process.pid || !exists(pid) || status?.hasEnded) return false;
  return started !== undefined && status ? status.started === started : silentFor < SILENCE_MS;
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function thisHost(): string {
  try {
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
    return `${hostname()} ${boot} ${readlinkSync('/proc/self/ns/pid')}`;
  } catch {
    return hostname();
  }
}

/** Only on Linux. The fields are the 3rd and the 22nd of proc_pid_stat(5). */
function statusOf(pid: number): { hasEnded: boolean; started?: string } | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return { hasEnded: fields[0] === 'Z', started: fields[19] };
  } catch {
    return undefined;
  }
}
