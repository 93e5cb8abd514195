// The new projects that the README is tried in. Each has a union, and a component whose switch misses "returned".
const UNION = 'export type Status = "packed" | "shipped" | "returned";\n';

const SWITCH = `  switch (status) {
    case "packed":
      label = "Packed";
      break;
    case "shipped":
      label = "On its way";
      break;
  }`;

/** Its `var` and `debugger` are there for the project's own rules to report. */
const reactComponent = (from) => `import type { Status } from "${from}";

export function Badge({ status }: { status: Status }) {
  var label = "";
  debugger;
${SWITCH}
  return <b>{label}</b>;
}
`;

const VUE_COMPONENT = `<template>
  <b>{{ labelOf(props.status) }}</b>
</template>

<script setup lang="ts">
import type { Status } from "./status";

const props = defineProps<{ status: Status }>();

function labelOf(status: Status) {
  var label = "";
${SWITCH}
  return label;
}
</script>
`;

const json = (data) => JSON.stringify(data, undefined, 2);

const WORKSPACE_TSCONFIG = json({
  compilerOptions: { strict: true, noEmit: true, module: "preserve", jsx: "preserve", types: [] },
});

const WORKSPACE = {
  "package.json": json({
    private: true,
    type: "module",
    devDependencies: { eslint: "^10", typescript: "~5.9", "typescript-eslint": "^8" },
  }),
  "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
  ".gitignore": "node_modules\n",
  "eslint.config.js": `import tseslint from "typescript-eslint";

export default [
  ...tseslint.configs.recommended,
];
`,
  "packages/model/package.json": json({ name: "model", type: "module", exports: "./status.ts" }),
  "packages/model/tsconfig.json": WORKSPACE_TSCONFIG,
  "packages/web/package.json": json({ name: "web", type: "module", dependencies: { model: "workspace:*" } }),
  "packages/web/tsconfig.json": WORKSPACE_TSCONFIG,
};

export const TEMPLATES = {
  vite: {
    create: "npx --yes create-vite@latest app --template react-ts --no-interactive",
    config: ".oxlintrc.json",
    union: ["src/status.ts", UNION],
    component: ["src/Badge.tsx", reactComponent("./status")],
  },
  vue: {
    create: "npx --yes create-vue@latest --ts --eslint app",
    config: "eslint.config.ts",
    union: ["src/status.ts", UNION],
    component: ["src/StatusBadge.vue", VUE_COMPONENT],
  },
  next: {
    create:
      "npx --yes create-next-app@latest app --ts --eslint --app --no-tailwind --skip-install --disable-git --yes",
    config: "eslint.config.mjs",
    union: ["app/status.ts", UNION],
    component: ["app/Badge.tsx", reactComponent("@/app/status")],
  },
  pnpm: {
    files: WORKSPACE,
    usesPnpm: true,
    config: "eslint.config.js",
    union: ["packages/model/status.ts", UNION],
    component: ["packages/web/Badge.tsx", reactComponent("model")],
  },
};
