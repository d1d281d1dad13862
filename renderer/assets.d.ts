declare module '*.css';

/** The bundler turns an image into a data URL. */
declare module '*.svg' {
  const url: string;
  export default url;
}

declare module '*?url' {
  const url: string;
  export default url;
}
