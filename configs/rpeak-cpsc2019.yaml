# The R-peak CNN on the official download of CPSC 2019, or on as much of it as there is.
version: 1
task: beats

data:
  - {corpus: cpsc2019}

training:
  steps: 12000
  validate_every: 1000

compare:
  methods: [pan-tompkins]
