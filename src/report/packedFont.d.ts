declare module 'packed-font:*' {
  const url: string;
  export default url;
}
