/** CI sets PCENTER_DEEP, and runs the same tests on more cases. */
export const deep = Boolean(process.env.PCENTER_DEEP);

/** How many cases a test tries. */
export const depth = (usual, inCi) => (deep ? inCi : usual);
