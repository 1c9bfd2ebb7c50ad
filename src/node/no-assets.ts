// What `#assets` is outside Node, where the package's files cannot be read: see package.json.
export const openAsset: typeof import('./assets.ts').openAsset | null = null;
