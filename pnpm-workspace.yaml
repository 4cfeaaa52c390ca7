packages:
  - packages/*
  - plugins/*
  - validation

saveExact: true

allowBuilds:
  esbuild: false
  msgpackr-extract: false
  nx: false
