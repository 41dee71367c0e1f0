# The CNN against textbook rules on PTB-XL, and on CPSC 2018, which the shipped model has not seen.
# While tuning, add: --set compare.split=validation
version: 1
task: labels
compare:
  methods: [cnn, rules]
  split: test
  tests:
    - data: {corpus: ptbxl}
    - data: {corpus: cpsc2018}
      # Take this line out to score a model that was trained on CPSC 2018.
      test_only: [cpsc2018]
