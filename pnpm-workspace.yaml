packages:
  - packages/*
  - apps/*

# Tests and scripts may import any package. What source may import is checked by scripts/check-imports.mjs.
publicHoistPattern:
  - "@triptych/*"

# esbuild's binary comes as an optional dependency and needs no install script.
ignoredBuiltDependencies:
  - esbuild
