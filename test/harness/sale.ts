/** The record that the type tests of everyday code share. */
export interface Sale {
  readonly id: number;
  region: "north" | "south";
  total: number;
  cents: bigint;
  coupon?: string;
  paidAt: Date | null;
  tags: readonly string[];
}
