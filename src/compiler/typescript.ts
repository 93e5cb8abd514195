export { default } from "./engine.cjs";
