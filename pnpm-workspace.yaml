packages:
  - packages/*
  - examples
  - test-support
# These ship their binaries as packages; their install scripts add nothing.
ignoredBuiltDependencies:
  - esbuild
  - unrs-resolver
  - '@parcel/watcher'
