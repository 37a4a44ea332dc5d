// The modules that src/packaging/build_web.ts supplies to the page.

declare module "built:worker.js" {
  const script: string;
  export default script;
}

declare module "built:fewlines.sty" {
  const text: string;
  export default text;
}

declare module "built:vocabulary.json" {
  const vocabulary: import("../wasm/engine.js").Vocabulary;
  export default vocabulary;
}

declare module "built:recipes.json" {
  const recipes: { title: string; source: string }[];
  export default recipes;
}
