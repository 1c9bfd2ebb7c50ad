// Fails if files of src/ import each other in a ring. Imports of types and dynamic imports count too.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const isSource = (path) => /\.tsx?$/.test(path);

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.') && isSource(fileName))
    .map(({ fileName }) => join(dirname(file), fileName));
}

const visited = new Set();

function visit(file, importers) {
  if (importers.includes(file)) {
    const ring = [...importers.slice(importers.indexOf(file)), file];
    console.error(`Import cycle: ${ring.join(' → ')}`);
    process.exitCode = 1;
  } else if (!visited.has(file)) {
    visited.add(file);
    for (const imported of new Set(importsOf(file))) visit(imported, [...importers, file]);
  }
}

for (const path of readdirSync('src', { recursive: true }).filter(isSource))
  visit(join('src', path), []);
