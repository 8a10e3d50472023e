/** The ways to choose the parameters that lambda lifting adds. The default is first. */
export const LIFT_MODES = ['optimal', 'johnsson', 'danvy-schultz'] as const;
export type LiftMode = (typeof LIFT_MODES)[number];
