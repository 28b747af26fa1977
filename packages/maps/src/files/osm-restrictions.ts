/** A restriction with more members is skipped. Real ones have three, and seldom more than ten. */
export const MAX_MEMBERS = 256;

export interface Member {
  type: string;
  ref: number;
  role: string;
}
