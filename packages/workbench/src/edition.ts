/** False in cadangan.html, whose engine is inside it. It is fixed by the build, which drops what it rules out. */
export const HAS_SERVER: boolean = import.meta.env.MODE !== 'one-file';
