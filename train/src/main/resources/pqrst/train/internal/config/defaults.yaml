seed: 1
folds: 1
compare: {}
