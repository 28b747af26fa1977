// Which failures of a request may pass by themselves.

/** Redis starts an error with a word in capitals. These are of a server that starts, fails over, is busy or moves a slot. */
const PASSING = /^(LOADING|READONLY|MASTERDOWN|NOREPLICAS|BUSY|TRYAGAIN|CLUSTERDOWN)\b/;
const FROM_SERVER = /^[A-Z]{3,}\b/;

export function isPassingReply(message: string): boolean {
  return PASSING.test(message);
}

/** For an error of a client that is still open. Each has its own words for a lost connection or a timeout. */
export function mayPass(error: unknown): boolean {
  if (error instanceof TypeError || error instanceof SyntaxError) return false;
  const message = String(Object(error).message);
  return isPassingReply(message) || !FROM_SERVER.test(message);
}

/** Whether a command was cut off on its way, so that it may or may not have run. */
export function wasCut(error: unknown): boolean {
  const { code, message } = Object(error);
  return code === 'ECONNRESET' || code === 'EPIPE' || message === 'Socket closed unexpectedly';
}
