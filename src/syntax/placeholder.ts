export const PLACEHOLDER = "TODO(variants)";
