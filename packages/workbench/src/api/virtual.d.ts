/** The worker's script as text, from one-file.ts. */
declare module 'virtual:engine' {
  const script: string;
  export default script;
}
