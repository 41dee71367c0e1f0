# The experiment of Ledezma et al. on their own database.
# Untried on the real records: only their layout is tested, on simulated ones.
#
#   pqrst data fetch incartdb
#   pqrst study fusion configs/study-fusion-incart.yaml
methods: [pan-tompkins-no-search-back, cnn]
folds: 10
subsets: 10
experiments:
  - name: INCART
    data:
      corpus: incartdb
      # The first four lack a lead; the paper drops I75 to make 70.
      exclude: [I02, I03, I57, I58, I75]
    split: paper
