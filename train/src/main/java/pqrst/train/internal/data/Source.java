package pqrst.train.internal.data;

import pqrst.datasets.internal.corpus.Corpus;

/** One corpus of an experiment: the records to learn from, those to validate on, and its share of the windows. */
public record Source<R>(Corpus<R> training, Corpus<R> validation, double weight) {}
