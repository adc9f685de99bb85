/** The page's code and styles, which scripts/build.js makes from src/viewer/app. */
declare module '#viewer-bundle' {
  export const script: string;
  export const style: string;
  /** A Content-Security-Policy that admits these two and nothing else. */
  export const policy: string;
}
